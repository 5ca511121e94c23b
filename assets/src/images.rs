//! Measures and decodes a project's images.

use std::io::Cursor;

use image::{DynamicImage, ImageDecoder, ImageReader};

/// The kinds of image that the designer can draw.
pub const EXTENSIONS: &[&str] = &["png", "jpg", "jpeg", "gif", "webp"];
/// A larger image is refused rather than decoded.
pub const MAX_PIXELS: u64 = 64_000_000;

/// Straight (not premultiplied) RGBA rows.
pub struct Pixels {
    pub size: [usize; 2],
    pub rgba: Vec<u8>,
}

fn decoder(bytes: &[u8]) -> Option<impl ImageDecoder> {
    let decoder = ImageReader::new(Cursor::new(bytes)).with_guessed_format().ok()?.into_decoder().ok()?;
    let (width, height) = decoder.dimensions();
    (1..=MAX_PIXELS).contains(&(u64::from(width) * u64::from(height))).then_some(decoder)
}

/// Width and height as a browser shows them, that is, after a photograph's EXIF rotation. Reads only the header.
pub fn size(bytes: &[u8]) -> Option<(u32, u32)> {
    use image::metadata::Orientation::{Rotate90, Rotate90FlipH, Rotate270, Rotate270FlipH};
    let mut decoder = decoder(bytes)?;
    let (width, height) = decoder.dimensions();
    let turned = matches!(decoder.orientation(), Ok(Rotate90 | Rotate270 | Rotate90FlipH | Rotate270FlipH));
    Some(if turned { (height, width) } else { (width, height) })
}

/// The picture, scaled down if need be so that neither side exceeds `max_side`.
pub fn decode(bytes: &[u8], max_side: u32) -> Option<Pixels> {
    let mut decoder = decoder(bytes)?;
    let orientation = decoder.orientation().ok()?;
    let mut image = DynamicImage::from_decoder(decoder).ok()?;
    if image.width().max(image.height()) > max_side {
        image = image.thumbnail(max_side, max_side);
    }
    image.apply_orientation(orientation);
    Some(Pixels { size: [image.width() as usize, image.height() as usize], rgba: image.into_rgba8().into_raw() })
}

/// A PNG of one colour, for tests and placeholders.
pub fn plain_png(width: u32, height: u32, color: crate::color::Rgb) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    let image = image::RgbImage::from_pixel(width, height, image::Rgb(color.0));
    image.write_to(&mut bytes, image::ImageFormat::Png).map(|()| bytes.into_inner()).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::color::Rgb;

    #[test]
    fn an_image_is_measured_and_scaled_and_other_bytes_are_refused() {
        let png = plain_png(40, 20, Rgb::hex(0x102030));
        assert_eq!(size(&png), Some((40, 20)));
        let pixels = decode(&png, 10).unwrap();
        assert_eq!((pixels.size, &pixels.rgba[..4]), ([10, 5], &[0x10, 0x20, 0x30, 0xff][..]));
        assert_eq!(size(b"not an image"), None);
    }
}

//! The project's images as textures, each decoded once.

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::Arc;

use egui::{ColorImage, TextureHandle, TextureOptions, TextureWrapMode};
use jbml_model::project::{Bytes, File, FileId};

const FULL_SIDE: u32 = 2048;
const THUMBNAIL_SIDE: u32 = 192;

#[derive(Default)]
pub struct Pictures {
    /// By file and greatest side, each with the bytes that it was made from.
    textures: RefCell<HashMap<(FileId, u32), Decoded>>,
}

type Decoded = (Bytes, Option<TextureHandle>);

impl Pictures {
    pub fn full(&self, ctx: &egui::Context, file: &File) -> Option<TextureHandle> {
        self.get(ctx, file, FULL_SIDE)
    }

    pub fn thumbnail(&self, ctx: &egui::Context, file: &File) -> Option<TextureHandle> {
        self.get(ctx, file, THUMBNAIL_SIDE)
    }

    fn get(&self, ctx: &egui::Context, file: &File, side: u32) -> Option<TextureHandle> {
        let mut textures = self.textures.borrow_mut();
        if let Some((_, texture)) = textures.get(&(file.id, side)).filter(|(bytes, _)| Arc::ptr_eq(bytes, &file.bytes))
        {
            return texture.clone();
        }
        let texture = jbml_assets::images::decode(&file.bytes, side).map(|pixels| {
            let options = TextureOptions { wrap_mode: TextureWrapMode::Repeat, ..TextureOptions::LINEAR };
            ctx.load_texture(&file.path, ColorImage::from_rgba_unmultiplied(pixels.size, &pixels.rgba), options)
        });
        textures.insert((file.id, side), (file.bytes.clone(), texture.clone()));
        texture
    }
}

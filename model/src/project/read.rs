//! The one way in which users' files are read.

use std::fs;
use std::io::Read;
use std::path::Path;

use jbml_i18n::t;

use super::{Bytes, FileError};

pub const MAX_FILE_BYTES: u64 = 64_000_000;

fn too_large(path: &Path) -> FileError {
    FileError { path: path.to_owned(), cause: t!("io-too-large", megabytes = MAX_FILE_BYTES / 1_000_000) }
}

/// Reads an ordinary file. A pipe or a device is refused unopened, since opening one may never return.
pub fn read_file(path: &Path) -> Result<Bytes, FileError> {
    let failed = |error| FileError::io(path, &error);
    match fs::metadata(path).map_err(failed)? {
        about if !about.is_file() => Err(FileError { path: path.to_owned(), cause: t!("io-not-a-file") }),
        about if about.len() > MAX_FILE_BYTES => Err(too_large(path)),
        about => read_into(Vec::with_capacity(about.len() as usize + 1), path, fs::File::open(path).map_err(failed)?),
    }
}

/// `path` only names the stream in an error.
pub fn read_stream(path: &Path, stream: impl Read) -> Result<Bytes, FileError> {
    read_into(Vec::new(), path, stream)
}

fn read_into(mut bytes: Vec<u8>, path: &Path, stream: impl Read) -> Result<Bytes, FileError> {
    let length =
        stream.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(|error| FileError::io(path, &error))?;
    if length as u64 > MAX_FILE_BYTES { Err(too_large(path)) } else { Ok(bytes.into()) }
}

//! Tests that use the window as a person does, through its accessible names.

mod arranging;
mod canvas;
mod compatibility;
mod driver;
mod editing;
mod files;
mod importing;
mod keyboard;
mod languages;
mod logic;
mod monkey;
mod preview;
mod project;
mod serving;
mod sheet;
mod source;
mod story;
mod tables;

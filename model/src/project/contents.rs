//! What a project's files mean: its settings, forms, images and bundles.

use jbml_assets::color::Rgb;
use jbml_assets::theme::{Density, Font, Scheme, Theme};
use jbml_i18n::bundles::Bundles;

use super::{Address, File, Project};
use crate::catalog::Kind;
use crate::catalog::properties::{ACCENT, DENSITY, FONT, LOCALE, MODE, NAME, PHYSICAL, RADIUS, SCHEME, STYLESHEET};
use crate::xml::Element;

pub const FORMS: &str = "jf/jbml";
pub const IMAGES: &str = "images";
pub const LISTS: &str = "lists";
pub const BUNDLES: &str = "bundles";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Form {
    pub address: Address,
    /// As written, or the file's stem. It may be unfit for a file's name; the checks say so.
    pub name: String,
}

/// The `physical` paths of the output, as written, each with the element that has it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Locations {
    /// That of `static` if there is one, else of `dynamic`.
    pub root: Option<(Address, String)>,
    pub jf: Option<(Address, String)>,
}

impl File {
    /// The elements of that kind under the root, or the root itself where `<jbml>` was left out.
    pub(super) fn top_elements(&self, kind: Kind) -> impl Iterator<Item = (Address, Element<'_>)> {
        let root = self.document().map(|document| document.root());
        let elements = root.into_iter().flat_map(|root| std::iter::once(root).chain(root.children()));
        elements
            .filter(move |element| element.is(kind))
            .map(|element| (Address { file: self.id, node: element.id() }, element))
    }

    pub fn forms(&self) -> impl Iterator<Item = Form> {
        self.top_elements(Kind::Form).map(|(address, element)| {
            let name = element.attribute("name").unwrap_or_default();
            Form { address, name: if name.trim().is_empty() { self.stem() } else { name.trim() }.to_owned() }
        })
    }

    pub(super) fn holds_project(&self) -> bool {
        self.top_elements(Kind::Project).next().is_some()
    }
}

impl Project {
    /// The `jbproject` element. A lone form has none.
    pub fn settings(&self) -> Option<Address> {
        self.index().settings
    }

    /// The element at `path` below `jbproject`.
    pub fn setting(&self, path: &[Kind]) -> Option<Element<'_>> {
        path.iter().try_fold(self.element(self.settings()?)?, |element, &kind| element.child(kind))
    }

    /// The name in the settings; for want of one, the folder's.
    pub fn name(&self) -> String {
        let written = self.setting(&[]).map(|project| project.get(NAME).trim().to_owned());
        let of_folder = || Some(self.folder()?.file_name()?.to_string_lossy().into_owned());
        written.filter(|name| !name.is_empty()).or_else(of_folder).unwrap_or_default()
    }

    pub fn locale(&self) -> String {
        self.setting(&[]).map_or(LOCALE.default.into(), |project| project.get(LOCALE)).into_owned()
    }

    pub fn is_strict(&self) -> bool {
        self.setting(&[]).is_some_and(|project| project.get(MODE) == "strict")
    }

    pub fn locations(&self) -> Locations {
        let physical = |path: &[Kind]| {
            let element = self.setting(path)?;
            let value = element.get(PHYSICAL).trim().to_owned();
            Some((self.settings()?.to(element.id()), value)).filter(|(_, value)| !value.is_empty())
        };
        Locations {
            root: physical(&[Kind::Location, Kind::StaticLocation])
                .or_else(|| physical(&[Kind::Location, Kind::DynamicLocation])),
            jf: physical(&[Kind::Workspace, Kind::JfLocation]),
        }
    }

    pub fn theme(&self) -> Theme {
        let default = Theme::default();
        let Some(theme) = self.setting(&[Kind::Theme]) else { return default };
        Theme {
            accent: Rgb::parse(&theme.get(ACCENT)).unwrap_or(default.accent),
            radius: theme.number(RADIUS).unwrap_or(default.radius),
            font: match &*theme.get(FONT) {
                "serif" => Font::Serif,
                "mono" => Font::Mono,
                _ => Font::Sans,
            },
            density: match &*theme.get(DENSITY) {
                "compact" => Density::Compact,
                "roomy" => Density::Roomy,
                _ => Density::Normal,
            },
            scheme: match &*theme.get(SCHEME) {
                "dark" => Scheme::Dark,
                "auto" => Scheme::Auto,
                _ => Scheme::Light,
            },
        }
    }

    /// The path of the project's own stylesheet, if the theme names one.
    pub fn stylesheet_path(&self) -> Option<String> {
        Some(self.setting(&[Kind::Theme])?.get(STYLESHEET).replace('\\', "/")).filter(|path| !path.is_empty())
    }

    /// In the order of their files' paths.
    pub fn forms(&self) -> Vec<Form> {
        self.index().forms.clone()
    }

    pub fn form_named(&self, name: &str) -> Option<Form> {
        let index = self.index();
        index.forms.get(index.forms_by_name.get(name)?).cloned()
    }

    /// The form that an element is, or is in.
    pub fn form_of(&self, address: Address) -> Option<Form> {
        let node = self.element(address)?.form()?.id();
        self.file(address.file)?.forms().find(|form| form.address.node == node)
    }

    /// Each image with its name, which is its path from the images folder.
    pub fn images(&self) -> impl Iterator<Item = (&str, &File)> {
        self.files().filter_map(|file| Some((file.under(IMAGES)?, file)))
    }

    /// The image of that name; the name may include the images folder.
    pub fn image(&self, name: &str) -> Option<&File> {
        self.find(&format!("{IMAGES}/{name}")).or_else(|| self.find(name).filter(|file| file.under(IMAGES).is_some()))
    }

    pub fn bundles(&self) -> Bundles {
        let mut bundles = Bundles::new(&self.locale());
        for file in self.files().filter(|file| file.under(BUNDLES).is_some()) {
            bundles.add(&file.path, &file.bytes);
        }
        bundles
    }
}

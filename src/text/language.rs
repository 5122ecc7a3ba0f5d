//! The languages that are built in, and the one that each thread speaks.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use super::Text;
use super::catalogue::Catalogue;

/// A folder of `assets/locales/`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Language(&'static str);

/// A part of a sentence that has blanks to fill in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Words(String),
    /// Where the message says `{ BLANK("name") }`.
    Blank(String),
}

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::ENGLISH) };
    /// Neither Fluent's bundles nor ICU's formatters can be shared between threads.
    static LOADED: RefCell<HashMap<Language, Rc<Catalogue>>> = RefCell::default();
}

impl Language {
    pub const ENGLISH: Self = Self("en");

    /// English with no ASCII letter left in it. Whatever still has one has bypassed the catalogue.
    #[cfg(test)]
    pub const PSEUDO: Self = Self("pseudo");

    pub fn current() -> Self {
        CURRENT.get()
    }

    /// Makes it the language of this thread.
    pub fn speak(self) {
        CURRENT.set(self);
    }

    pub fn word(self, text: &Text) -> String {
        self.catalogue().word(text)
    }

    /// The words and blanks of a message, in this language's order.
    pub fn pieces(self, text: &Text) -> Vec<Piece> {
        self.catalogue().pieces(text)
    }

    fn catalogue(self) -> Rc<Catalogue> {
        LOADED.with_borrow_mut(|loaded| {
            Rc::clone(loaded.entry(self).or_insert_with(|| Rc::new(self.load())))
        })
    }

    fn load(self) -> Catalogue {
        #[cfg(test)]
        if self == Self::PSEUDO {
            return Catalogue::load(Self::ENGLISH.0).respelt(super::pseudo::respell);
        }
        Catalogue::load(self.0)
    }
}

impl Default for Language {
    fn default() -> Self {
        Self::current()
    }
}

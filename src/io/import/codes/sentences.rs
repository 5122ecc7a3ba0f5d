//! The questions and remarks about codes.

use crate::io::error::quoted;
use crate::io::import::SeenCode;
use crate::text::{Text, text};

/// Why a text has no meaning that the ward can take.
pub enum CodeFault {
    Unknown,
    FormulaError,
    NoResult,
    IsDate,
    /// It is said to mean this code, which no shift has.
    NoSuchCode(String),
    /// It is to be a new shift with this code, which is empty, has a space or is the day off's.
    NotOneWord(String),
    /// It is to be a new shift with this code, which another shift has.
    Taken(String),
    NeedsTimes,
}

/// What a text was taken for. The remark lists these in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub enum ReadAs {
    Work,
    Night,
    Study,
    Leave,
    Sick,
    Off,
    Code(String),
}

impl CodeFault {
    pub fn question(self, seen: &SeenCode) -> Text {
        let cell = seen.first;
        let others = seen.count - 1;
        let text = quoted(&seen.text);
        match self {
            Self::Unknown => text!("import-code-unknown", cell, others, text),
            Self::FormulaError => text!("import-code-error", cell, others, text),
            Self::NoResult => text!("import-code-no-result", cell, others, text),
            Self::IsDate => text!("import-code-is-date", cell, others, text),
            Self::NoSuchCode(code) => {
                text!("import-code-no-target", cell, others, text, code = quoted(&code))
            }
            Self::NotOneWord(code) => {
                text!("import-code-not-a-word", cell, others, text, code = quoted(&code))
            }
            Self::Taken(code) => {
                text!("import-code-taken", cell, others, text, code = quoted(&code))
            }
            Self::NeedsTimes => text!("import-code-needs-times", cell, others, text),
        }
    }
}

impl ReadAs {
    pub fn clause(self, texts: Text) -> Text {
        match self {
            Self::Work => text!("import-read-as-work", texts),
            Self::Night => text!("import-read-as-night", texts),
            Self::Study => text!("import-read-as-study", texts),
            Self::Leave => text!("import-read-as-leave", texts),
            Self::Sick => text!("import-read-as-sick", texts),
            Self::Off => text!("import-read-as-off", texts),
            Self::Code(code) => text!("import-read-as-code", texts, code),
        }
    }
}

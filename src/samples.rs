//! The sample wards, built into the program so that a first start has something to show.

use std::path::Path;

use crate::io;
use crate::text::{Text, text};

pub struct Sample {
    pub file: &'static str,
    pub title: Text,
    /// One short line.
    pub about: Text,
    /// A test ward from a paper, which is simpler than any real one.
    pub from_paper: bool,
    pub text: &'static str,
}

pub const ALL: &[Sample] = &[
    Sample {
        file: "medical_ward.ron",
        title: text!("sample-medical"),
        about: text!("sample-medical-about"),
        from_paper: false,
        text: include_str!("../sample_wards/medical_ward.ron"),
    },
    Sample {
        file: "icu.ron",
        title: text!("sample-icu"),
        about: text!("sample-icu-about"),
        from_paper: false,
        text: include_str!("../sample_wards/icu.ron"),
    },
    Sample {
        file: "japanese_two_shift.ron",
        title: text!("sample-japanese"),
        about: text!("sample-japanese-about"),
        from_paper: false,
        text: include_str!("../sample_wards/japanese_two_shift.ron"),
    },
    Sample {
        file: "german_ward.ron",
        title: text!("sample-german"),
        about: text!("sample-german-about"),
        from_paper: false,
        text: include_str!("../sample_wards/german_ward.ron"),
    },
    Sample {
        file: "short_staffed.ron",
        title: text!("sample-short-staffed"),
        about: text!("sample-short-staffed-about"),
        from_paper: false,
        text: include_str!("../sample_wards/short_staffed.ron"),
    },
    Sample {
        file: "cga_15x30.ron",
        title: text!("sample-cga"),
        about: text!("sample-cga-about"),
        from_paper: true,
        text: include_str!("../sample_wards/cga_15x30.ron"),
    },
    Sample {
        file: "cga_15x30_days_off.ron",
        title: text!("sample-cga-days-off"),
        about: text!("sample-cga-days-off-about"),
        from_paper: true,
        text: include_str!("../sample_wards/cga_15x30_days_off.ron"),
    },
    Sample {
        file: "cost_5.ron",
        title: text!("sample-cost-5"),
        about: text!("sample-cost-5-about"),
        from_paper: true,
        text: include_str!("../sample_wards/cost_5.ron"),
    },
    Sample {
        file: "cost_10.ron",
        title: text!("sample-cost-10"),
        about: text!("sample-cost-10-about"),
        from_paper: true,
        text: include_str!("../sample_wards/cost_10.ron"),
    },
    Sample {
        file: "cost_15.ron",
        title: text!("sample-cost-15"),
        about: text!("sample-cost-15-about"),
        from_paper: true,
        text: include_str!("../sample_wards/cost_15.ron"),
    },
    Sample {
        file: "ea_24.ron",
        title: text!("sample-ea-24"),
        about: text!("sample-ea-24-about"),
        from_paper: true,
        text: include_str!("../sample_wards/ea_24.ron"),
    },
    Sample {
        file: "ea_34.ron",
        title: text!("sample-ea-34"),
        about: text!("sample-ea-34-about"),
        from_paper: true,
        text: include_str!("../sample_wards/ea_34.ron"),
    },
    Sample {
        file: "ea_39.ron",
        title: text!("sample-ea-39"),
        about: text!("sample-ea-39-about"),
        from_paper: true,
        text: include_str!("../sample_wards/ea_39.ron"),
    },
];

impl Sample {
    pub fn open(&self) -> Result<io::Opened, io::Error> {
        io::parse_ward(Path::new(self.file), self.text)
    }
}

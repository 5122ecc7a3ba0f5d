//! The sample wards, built into the program so that a first start has something to show.

use std::path::Path;

use crate::io;

pub struct Sample {
    pub file: &'static str,
    pub title: &'static str,
    /// One short line.
    pub about: &'static str,
    /// A test ward from a paper, which is simpler than any real one.
    pub from_paper: bool,
    pub text: &'static str,
}

pub const ALL: &[Sample] = &[
    Sample {
        file: "medical_ward.ron",
        title: "Medical ward",
        about: "24 nurses on three shifts, for a month with Easter in it",
        from_paper: false,
        text: include_str!("../sample_wards/medical_ward.ron"),
    },
    Sample {
        file: "icu.ron",
        title: "Intensive care",
        about: "45 nurses on 12-hour shifts, with trainees and mentors",
        from_paper: false,
        text: include_str!("../sample_wards/icu.ron"),
    },
    Sample {
        file: "short_staffed.ron",
        title: "Short-staffed ward",
        about: "12 nurses, too few to cover every shift",
        from_paper: false,
        text: include_str!("../sample_wards/short_staffed.ron"),
    },
    Sample {
        file: "cga_15x30.ron",
        title: "Cooperative GA ward",
        about: "15 nurses who want four nights in every fifteen days",
        from_paper: true,
        text: include_str!("../sample_wards/cga_15x30.ron"),
    },
    Sample {
        file: "cga_15x30_days_off.ron",
        title: "Cooperative GA ward, days off",
        about: "15 nurses whose chosen days off upset the cycle of nights",
        from_paper: true,
        text: include_str!("../sample_wards/cga_15x30_days_off.ron"),
    },
    Sample {
        file: "cost_5.ron",
        title: "Cost ward of 5",
        about: "5 nurses for a week, each with her own cost for each shift",
        from_paper: true,
        text: include_str!("../sample_wards/cost_5.ron"),
    },
    Sample {
        file: "cost_10.ron",
        title: "Cost ward of 10",
        about: "10 nurses for a week, of whom the cheapest should work",
        from_paper: true,
        text: include_str!("../sample_wards/cost_10.ron"),
    },
    Sample {
        file: "cost_15.ron",
        title: "Cost ward of 15",
        about: "15 nurses for a week, of whom the cheapest should work",
        from_paper: true,
        text: include_str!("../sample_wards/cost_15.ron"),
    },
    Sample {
        file: "ea_24.ron",
        title: "Evolution ward of 24",
        about: "24 nurses of a cardiac ward, for a fortnight",
        from_paper: true,
        text: include_str!("../sample_wards/ea_24.ron"),
    },
    Sample {
        file: "ea_34.ron",
        title: "Evolution ward of 34",
        about: "34 nurses of an emergency department, for a fortnight",
        from_paper: true,
        text: include_str!("../sample_wards/ea_34.ron"),
    },
    Sample {
        file: "ea_39.ron",
        title: "Evolution ward of 39",
        about: "39 nurses of the paper's own benchmark, for a fortnight",
        from_paper: true,
        text: include_str!("../sample_wards/ea_39.ron"),
    },
];

impl Sample {
    pub fn open(&self) -> Result<io::Opened, io::Error> {
        io::parse_ward(Path::new(self.file), self.text)
    }
}

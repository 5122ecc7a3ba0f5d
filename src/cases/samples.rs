//! The sample wards are what their descriptions say.

use crate::samples::ALL;

#[test]
fn every_sample_has_pins_and_requests_but_no_roster() {
    for sample in ALL {
        let ward = sample.open().unwrap().ward;
        assert_eq!(ward.name, sample.title);
        assert!(ward.roster.is_empty(), "{}", sample.file);
        assert!(!ward.pins.is_empty() && !ward.requests.is_empty(), "{}", sample.file);
        assert!(ward.about.contains("made up"), "{}", sample.file);
        assert!(sample.about.starts_with(&format!("{} nurses", ward.nurses.len())));
    }
}

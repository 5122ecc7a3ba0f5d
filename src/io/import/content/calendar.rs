//! The names of months and weekdays. Any beginning of a name stands for it.

use std::ops::BitOr;
use std::sync::LazyLock;

use super::normalise::fold;

/// One line for each language. A slash separates forms of one name.
const MONTHS: [&str; 21] = [
    "january february march april may june july august september october november december",
    "januar/jänner februar märz/maerz/mrz april mai juni juli august september oktober november dezember",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre/setiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    "januari februari maart/mrt april mei juni juli augustus september oktober november december",
    "januari februari mars/marts april maj juni juli augusti september oktober november desember",
    "tammikuuta helmikuuta maaliskuuta huhtikuuta toukokuuta kesäkuuta heinäkuuta elokuuta syyskuuta lokakuuta marraskuuta joulukuuta",
    "styczeń/stycznia luty/lutego marzec/marca kwiecień/kwietnia maja czerwiec/czerwca lipiec/lipca sierpień/sierpnia wrzesień/września października listopada grudzień/grudnia",
    "leden/ledna února březen/března duben/dubna květen/května června/červen červenec/července srpen/srpna září říjen/října listopadu prosinec/prosince",
    "január február március április május június július augusztus szeptember október november december",
    "ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie",
    "ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık",
    "januari februari maret april mei juni juli agustus september oktober november desember",
    "январь/января февраль/февраля марта апрель/апреля май/мая июнь/июня июль/июля августа сентябрь/сентября октябрь/октября ноябрь/ноября декабрь/декабря",
    "січень/січня лютий/лютого березень/березня квітень/квітня травень/травня червень/червня липень/липня серпень/серпня вересень/вересня жовтень/жовтня листопада грудень/грудня",
    "ιανουάριος/ιανουαρίου φεβρουάριος/φεβρουαρίου μάρτιος/μαρτίου απρίλιος/απριλίου μάιος/μαΐου ιούνιος/ιουνίου ιούλιος/ιουλίου αύγουστος/αυγούστου σεπτέμβριος/σεπτεμβρίου οκτώβριος/οκτωβρίου νοέμβριος/νοεμβρίου δεκέμβριος/δεκεμβρίου",
    "يناير فبراير مارس أبريل مايو يونيو يوليو أغسطس سبتمبر أكتوبر نوفمبر ديسمبر",
    "ינואר פברואר מרץ אפריל מאי יוני יולי אוגוסט ספטמבר אוקטובר נובמבר דצמבר",
    "มกราคม กุมภาพันธ์ มีนาคม เมษายน พฤษภาคม มิถุนายน กรกฎาคม สิงหาคม กันยายน ตุลาคม พฤศจิกายน ธันวาคม",
];

/// As `MONTHS`, beginning with Monday.
const WEEKDAYS: [&str; 18] = [
    "monday tuesday wednesday/weds thursday/r friday saturday sunday",
    "montag dienstag mittwoch donnerstag freitag samstag/sonnabend sonntag",
    "lundi mardi mercredi jeudi vendredi samedi dimanche",
    "lunes martes miércoles/x jueves viernes sábado domingo",
    "lunedì martedì mercoledì giovedì venerdì sabato domenica",
    "segunda terça quarta quinta sexta sábado domingo",
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
    "måndag tisdag/tirsdag onsdag torsdag fredag lördag/lørdag söndag/søndag",
    "maanantai tiistai keskiviikko torstai perjantai lauantai sunnuntai",
    "poniedziałek/pn wtorek środa czwartek piątek/pt sobota/sb niedziela/nd/ndz",
    "pondělí úterý středa čtvrtek pátek sobota neděle",
    "pazartesi/pzt/pt salı çarşamba/çrş perşembe/prş cuma cumartesi/cmt/ct pazar/pz",
    "senin selasa rabu kamis jumat sabtu minggu",
    "понедельник/пн вторник среда четверг/чт пятница/пт суббота/сб воскресенье/вс/нд",
    "δευτέρα τρίτη τετάρτη πέμπτη παρασκευή σάββατο κυριακή",
    "月 火 水 木 金 土 日",
    "一 二 三 四 五 六 日/天",
    "월 화 수 목 금 토 일",
];

/// What East Asian languages and Portuguese add to a weekday's own name.
const WEEKDAY_AFFIXES: [&str; 7] = ["曜日", "曜", "星期", "周", "週", "요일", "-feira"];

/// Each name with its language and its position in the year or the week.
type NameList = Vec<(String, usize, usize)>;

fn names(languages: &[&str]) -> NameList {
    let mut names = Vec::new();
    for (language, line) in languages.iter().enumerate() {
        for (position, forms) in line.split(' ').enumerate() {
            names.extend(forms.split('/').map(|form| (fold(form), language, position)));
        }
    }
    names
}

/// The month's number from 1, if the word can mean only one.
pub fn month(word: &str) -> Option<i8> {
    static NAMES: LazyLock<NameList> = LazyLock::new(|| names(&MONTHS));
    if word.chars().count() < 3 {
        return None;
    }
    let mut found = NAMES.iter().filter(|(name, ..)| name.starts_with(word));
    let first = found.clone().find(|(name, ..)| name == word);
    // The first languages are the commoner, and "mar" also begins the Finnish November.
    let &(_, language, position) = first.or(found.clone().next())?;
    let is_clear = first.is_some() || found.all(|other| other.1 != language || other.2 == position);
    is_clear.then_some(position as i8 + 1)
}

pub fn without_weekday_affixes(key: &str) -> String {
    WEEKDAY_AFFIXES.iter().fold(key.to_owned(), |key, affix| key.replace(affix, " "))
}

/// The weekdays that a text may name: seven bits for each language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Weekdays(u128);

impl Weekdays {
    pub fn named(key: &str) -> Self {
        static NAMES: LazyLock<NameList> = LazyLock::new(|| names(&WEEKDAYS));
        let key = without_weekday_affixes(key);
        let word = key.trim_matches(|c: char| !c.is_alphanumeric());
        let found = NAMES.iter().filter(|(name, ..)| !word.is_empty() && name.starts_with(word));
        Self(found.map(|(_, language, day)| 1 << (7 * language + day)).fold(0, BitOr::bitor))
    }

    /// One weekday, counted from Monday.
    pub fn only(day: usize) -> Self {
        Self(1 << (day % 7))
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// In any language.
    pub fn allows(self, day: usize) -> bool {
        (0..WEEKDAYS.len()).any(|language| self.has(language, day))
    }

    /// The first day's weekday, if nearly all of `cells` name the days of the week in turn in one
    /// language. Each cell comes with its distance in days from the first.
    pub fn run(cells: &[(usize, Self)]) -> Option<usize> {
        let needed = (cells.len() - cells.len() / 6).max(1);
        if cells.iter().filter(|(_, names)| !names.is_empty()).count() < needed {
            return None;
        }
        let hits = |language: usize, first: usize| {
            cells.iter().filter(|(day, names)| names.has(language, first + day)).count()
        };
        let readings = (0..WEEKDAYS.len())
            .rev()
            .flat_map(|language| (0..7).map(move |first| (language, first)));
        let (language, first) = readings.max_by_key(|&(language, first)| hits(language, first))?;
        (hits(language, first) >= needed).then_some(first)
    }

    fn has(self, language: usize, day: usize) -> bool {
        self.0 >> (7 * language + day % 7) & 1 == 1
    }
}

//! The words that rosters use for their headings and their codes.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::normalise::{fold, has_digit, is_east_asian};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeadingKind {
    Name,
    GivenName,
    FamilyName,
    /// The lines' running numbers, which are not staff numbers.
    Numbering,
    StaffNumber,
    Grade,
    Team,
    /// Hours that may be a total.
    Hours,
    Contract,
    Date,
    Shift,
    From,
    Until,
    Total,
    Notes,
}

const HEADINGS: [(HeadingKind, &str); 15] = [
    (
        HeadingKind::Name,
        "name|names|nurse|nurses|staff|staff name|staff member|nurse name|employee|employee name|full name|person|who|mitarbeiter|mitarbeiterin|mitarbeitende|nom|agent|agents|nom prénom|nom et prénom|nombre|nombre y apellidos|apellidos y nombre|enfermera|empleado|nome|nominativo|cognome e nome|dipendente|funcionário|naam|medewerker|namn|navn|nimi|imię i nazwisko|nazwisko i imię|pracownik|jméno|név|nume|ad soyad|adı soyadı|nama|фио|ф и о|họ và tên|họ tên|сотрудник|ονοματεπώνυμο|الاسم|שם|氏名|名前|職員名|スタッフ|姓名|이름|성명",
    ),
    (
        HeadingKind::GivenName,
        "first name|first names|firstname|forename|forenames|given name|given names|vorname|prénom|voornaam|förnamn|fornavn|etunimi|imię|имя|名",
    ),
    (
        HeadingKind::FamilyName,
        "surname|last name|lastname|family name|nachname|familienname|nom de famille|apellido|apellidos|cognome|sobrenome|apelido|achternaam|efternamn|etternavn|efternavn|sukunimi|nazwisko|příjmení|фамилия|姓",
    ),
    (HeadingKind::Numbering, "no|nr|#|s no|sl no|sr no|lp|lfd nr|stt|番号|序号|번호"),
    (
        HeadingKind::StaffNumber,
        "id|staff no|staff number|staff id|employee no|employee number|employee id|emp id|emp no|emp code|employee code|payroll|payroll no|personalnummer|pers nr|matricule|matricola|matrícula|職員番号|工号|員編|사번",
    ),
    (
        HeadingKind::Grade,
        "grade|band|role|position|title|job title|rank|designation|qualification|qualifikation|quali|funktion|fonction|categoría|cargo|puesto|qualifica|função|functie|stanowisko|должность|職種|役職|資格|职称|職稱|직급|직위",
    ),
    (
        HeadingKind::Team,
        "team|group|unit|gruppe|équipe|equipo|equipa|squadra|zespół|チーム|组别|組別|팀",
    ),
    (
        HeadingKind::Hours,
        "hours|hrs|stunden|std|heures|horas|ore|uren|timmar|godziny|часы|時間|時數",
    ),
    (
        HeadingKind::Contract,
        "contract|contract hours|contracted hours|contracted|weekly hours|hours a week|hours per week|hours week|hrs wk|hrs week|h week|wochenstunden|std woche|heures semaine|horas semanales|contracturen",
    ),
    (
        HeadingKind::Date,
        "date|dates|day|weekday|shift date|duty date|work date|datum|tag|wochentag|jour|fecha|día|data|giorno|dag|dato|päivä|tarih|tanggal|дата|日付|曜日|年月日|勤務日|日期|星期|날짜|요일",
    ),
    (
        HeadingKind::Shift,
        "shift|shifts|duty|code|shift code|shift type|shift name|type|request|absence|dienst|schicht|poste|horaire|turno|vakt|pass|vuoro|zmiana|směna|vardiya|смена|勤務|シフト|勤務区分|班次|班別|근무",
    ),
    (
        HeadingKind::From,
        "from|start|start time|start date|begin|first day|von|beginn|du|début|desde|inicio|dal|van|開始",
    ),
    (
        HeadingKind::Until,
        "to|until|end|finish|end time|end date|last day|bis|ende|au|fin|hasta|al|fine|tot|終了",
    ),
    (
        HeadingKind::Total,
        "total|totals|sum|count|cover|coverage|required|needed|on duty|staffing|headcount|minimum|shortfall|summe|gesamt|anzahl|besetzung|soll|effectif|totaux|totale|totaal|summa|suma|razem|celkem|toplam|jumlah|итого|всего|合計|計|人数|合计|人數|합계",
    ),
    (
        HeadingKind::Notes,
        "notes|note|comments|comment|remarks|key|legend|codes|events|holidays|bank holiday|bank holidays|public holiday|public holidays|in charge|nurse in charge|weekend|vacant|vacancy|week|approved by|signed|signature|bemerkung|bemerkungen|legende|kw|woche|unterschrift|remarques|semaine|notas|observaciones|leyenda|semana|legenda|opmerkingen|備考|行事|凡例|备注|備註|비고",
    ),
];

/// What a code usually means. A letter that means different things in different countries, as E,
/// F and S do, is only ever taken for work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeKind {
    Off,
    /// A day off where a sheet has no other sign for one.
    MaybeOff,
    Sick,
    Study,
    Leave,
    Night,
    LongDay,
    Work,
}

/// If a text has several of these words, the one on the earlier line decides.
const CODE_KINDS: [(CodeKind, &str); 8] = [
    (
        CodeKind::Off,
        "off|day off|do|d o|rd|rest|rest day|wo|w o|n o|week off|weekly off|night off|smonto|saliente|راحة|free|frei|repos|rh|libre|descanso|riposo|folga|vrij|ledig|fri|vapaa|wolne|volno|libur|выходной|休|公|公休|週休|休み|休日|休息|例|例假|휴|휴무|오프",
    ),
    (CodeKind::MaybeOff, "x|o|0|r|f|w|of|l|d|в"),
    (
        CodeKind::Sick,
        "sick|sickness|sk|s l|k|krank|maladie|baja|malattia|ziek|sjuk|syk|l4|больничный|病|病休|病欠|病假|병가",
    ),
    (
        CodeKind::Study,
        "study|sd|training|course|education|fb|fortbildung|schule|formation|formación|formazione|scholing|研|研修|出張|培训|교육",
    ),
    (
        CodeKind::Leave,
        "leave|al|a l|annual|holiday|hol|vacation|vac|pto|ml|mat|maternity|bh|ph|toil|cl|uw|u|urlaub|ferien|elternzeit|ca|cp|rtt|congé|congés|vacaciones|ferie|férias|verlof|vakantie|semester|loma|urlop|dovolená|izin|cuti|отпуск|年|有|年休|有休|有給|産休|育休|特休|休暇|年假|休假|연차|휴가",
    ),
    (
        CodeKind::Night,
        "night|nights|n|nd|ln|noc|nacht|nachtdienst|nuit|noche|notte|noite|natt|nat|noturno|nocturno|éjszaka|gece|malam|н|ночь|夜|夜勤|深|深夜|深夜勤|大夜|夜班|야간",
    ),
    (CodeKind::LongDay, "long day|ld"),
    (
        CodeKind::Work,
        "early|earlies|late|lates|day|days|evening|evenings|morning|afternoon|twilight|on call|e|am|pm|früh|frühdienst|spät|spätdienst|tagdienst|matin|soir|après midi|mañana|tarde|mattina|pomeriggio|manhã|vroeg|laat|avond|kväll|diurno|nappal|pagi|日|日勤|準|準夜|準夜勤|早|早番|遅|遅番|白班|小夜",
    ),
];

const GRADES: &str = "band|rn|rns|rgn|en|hca|hcas|lpn|cna|sister|sisters|registered|assistant|assistants|student|students|senior|seniors|junior|qualified|unqualified|bank|agency|nurses|staff|ide|as|pfk|schüler|pflegefachkräfte|看護師|准看護師|主任|師長";
const TEAMS: &str =
    "team|group|side|wing|bay|gruppe|bereich|équipe|equipo|equipa|squadra|zespół|チーム|组|組|팀";

type Lexicon<T> = FxHashMap<String, T>;

fn lexicon<T: Copy>(lines: &[(T, &str)]) -> Lexicon<T> {
    let words =
        lines.iter().flat_map(|&(kind, line)| line.split('|').map(move |word| (fold(word), kind)));
    words.collect()
}

fn words(key: &str) -> Vec<&str> {
    key.split(|c: char| !c.is_alphanumeric() && c != '#').filter(|word| !word.is_empty()).collect()
}

/// Spaces between East Asian characters are only there for looks.
fn phrase(key: &str) -> String {
    words(key).join(if key.starts_with(is_east_asian) { "" } else { " " })
}

/// Whether it has any of the words in `list`.
fn mentions(key: &str, list: &[String]) -> bool {
    let words = words(key);
    list.iter().any(|word| {
        if word.starts_with(is_east_asian) { key.contains(word) } else { words.contains(&&**word) }
    })
}

impl HeadingKind {
    pub fn of(key: &str) -> Option<Self> {
        static KNOWN: LazyLock<Lexicon<HeadingKind>> = LazyLock::new(|| lexicon(&HEADINGS));
        let known = |phrase: &str| KNOWN.get(phrase).copied();
        let words = words(key);
        // "Name / Date", "Name (surname first)", "Total E", "Week 2", "日勤計".
        let opening = key.split(['/', '\\', '(', ',']).next().and_then(|part| known(&phrase(part)));
        let edge =
            [words.first(), words.last()].into_iter().flatten().filter_map(|word| known(word));
        let is_total =
            edge.clone().any(|kind| kind == Self::Total) || key.ends_with(['計', '计', '数']);
        let is_note = words.first().and_then(|word| known(word)) == Some(Self::Notes)
            && (key.contains(':') || has_digit(key));
        (known(&phrase(key)).or(opening.filter(|&kind| kind == Self::Name)))
            .or(is_total.then_some(Self::Total))
            .or(is_note.then_some(Self::Notes))
    }
}

impl CodeKind {
    pub fn of(key: &str) -> Option<Self> {
        static KNOWN: LazyLock<Lexicon<CodeKind>> = LazyLock::new(|| lexicon(&CODE_KINDS));
        if key.chars().all(|c| "-_./\\·•ー×".contains(c)) {
            return Some(Self::Off);
        }
        let exact = KNOWN.get(&phrase(key)).copied();
        let long_words = words(key).into_iter().filter(|word| word.len() > 3);
        let mentioned = long_words
            .filter_map(|word| KNOWN.get(word).copied())
            .filter(|&code_kind| code_kind != Self::Off);
        exact.or_else(|| mentioned.min_by_key(|&code_kind| code_kind as u8))
    }
}

pub fn is_grade(key: &str) -> bool {
    static WORDS: LazyLock<Vec<String>> = LazyLock::new(|| GRADES.split('|').map(fold).collect());
    mentions(key, &WORDS)
}

pub fn is_team(key: &str) -> bool {
    static WORDS: LazyLock<Vec<String>> = LazyLock::new(|| TEAMS.split('|').map(fold).collect());
    mentions(key, &WORDS)
}

/// A mark that says only "yes".
pub fn is_tick(key: &str) -> bool {
    ["x", "y", "*", "✓", "✔", "√", "○", "〇", "●"].contains(&key)
}

/// A sign for "as on the day before".
pub fn is_ditto(key: &str) -> bool {
    ["\"", "”", "''", "〃", "→", "⇒", "->", "-->"].contains(&key)
}

/// The status of a list's entry that does not count.
pub fn is_cancellation(key: &str) -> bool {
    const WORDS: &str = "cancelled|canceled|rejected|declined|denied|deleted|withdrawn|storniert|\
        abgelehnt|annule|refuse|cancelado|rechazado|annullato|geannuleerd|取消|却下";
    WORDS.split('|').any(|word| word == key)
}

/// Stands for a formula that was saved without its result.
pub const NO_VALUE: &str = "#FORMULA!";

/// Whether a cell shows a spreadsheet's error, such as #REF! or LibreOffice's Err:502.
pub fn is_error(text: &str) -> bool {
    let is_marked = text.ends_with(['!', '?']) || text.starts_with("#N") || text.starts_with("##");
    text.starts_with('#') && is_marked
        || text.strip_prefix("Err:").is_some_and(|number| number.parse::<u16>().is_ok())
}

/// A number after one of these is a month. These words and the next are folded.
pub const MONTH_LABELS: &str = "month monat mois mes mese maand месяц bulan thang";
/// A date after one of these is that of the writing, not of the roster.
pub const WRITTEN: &str = "printed print updated revised amended issued issue draft created prepared \
    generated published approved stand erstellt gedruckt geandert imprime edite actualizado \
    impreso aggiornato stampato bijgewerkt";

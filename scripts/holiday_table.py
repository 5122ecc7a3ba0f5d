"""Writes assets/holidays/holidays.tsv from the `holidays` package.

Usage: pip install --upgrade holidays && python3 scripts/holiday_table.py
"""

from collections import defaultdict
from importlib.metadata import version
from itertools import groupby
from pathlib import Path

import holidays

TABLE = Path(__file__).resolve().parent.parent / "assets/holidays/holidays.tsv"
YEARS = range(2000, 2100)

COUNTRIES = {
    "AU": "Australia",
    "AT": "Austria",
    "BE": "Belgium",
    "CA": "Canada",
    "DK": "Denmark",
    "FI": "Finland",
    "FR": "France",
    "DE": "Germany",
    "IE": "Ireland",
    "IT": "Italy",
    "JP": "Japan",
    "NL": "Netherlands",
    "NZ": "New Zealand",
    "NO": "Norway",
    "PL": "Poland",
    "PT": "Portugal",
    "KR": "South Korea",
    "ES": "Spain",
    "SE": "Sweden",
    "CH": "Switzerland",
    "TW": "Taiwan",
    "GB": "United Kingdom",
    "US": "United States",
}
WITH_REGIONS = {"AU", "CA", "CH", "DE", "ES", "FR", "GB", "NZ", "US"}

# A holiday's dates in each of YEARS, as MMDD.
Dates = tuple[tuple[str, ...], ...]


def regions(country: str) -> dict[str, str]:
    """The country itself under the code "", then its regions, each with its longest name."""
    names: dict[str, str] = {}
    if country in WITH_REGIONS:
        for name, code in holidays.country_holidays(country).subdivisions_aliases.items():
            names[code] = max(name, names.get(code, ""), key=len)
    # No bank holidays are set for the United Kingdom as a whole.
    whole = {} if country == "GB" else {"": ""}
    return whole | dict(sorted(names.items(), key=lambda item: item[1]))


def dates_by_name(country: str, region: str) -> dict[str, Dates]:
    language = "en_GB" if country == "GB" else "en_US"
    found = holidays.country_holidays(country, region or None, YEARS, language=language)
    dates: dict[str, list[list[str]]] = defaultdict(lambda: [[] for _ in YEARS])
    for day in sorted(found):
        # Some countries count every Sunday, which a ward does not.
        for name in [name for name in found.get_list(day) if name != "Sunday"][:1]:
            dates[name][day.year - YEARS.start].append(f"{day:%m%d}")
    return {name: tuple(map(tuple, years)) for name, years in dates.items()}


def spelt(dates: Dates) -> str:
    runs = [("+".join(days) or "-", len(list(run))) for days, run in groupby(dates)]
    return " ".join(days if count == 1 else f"{days}*{count}" for days, count in runs)


def main() -> None:
    lines = [
        f"# From holidays {version('holidays')} by Vacanza; see LICENSE-holidays.txt.",
        "# Written by scripts/holiday_table.py. src/ward/holidays.rs describes the format.",
        f"years\t{YEARS.start}\t{YEARS.stop - 1}",
    ]
    for country, country_name in COUNTRIES.items():
        kept_in: dict[tuple[str, Dates], list[str]] = defaultdict(list)
        for region, region_name in regions(country).items():
            code = f"{country}-{region.replace(' ', '-')}" if region else country
            lines.append(f"region\t{code}\t{country_name}\t{region_name}".rstrip())
            for holiday in dates_by_name(country, region).items():
                kept_in[holiday].append(code)
        for (name, dates), codes in kept_in.items():
            lines.append(f"holiday\t{' '.join(codes)}\t{name}\t{spelt(dates)}")
    TABLE.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()

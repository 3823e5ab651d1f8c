"""The least .xlsx file that holds a table."""

import csv
from pathlib import Path
from xml.sax.saxutils import escape
from zipfile import ZipFile

SCHEMAS = "http://schemas.openxmlformats.org"
MAIN = f"{SCHEMAS}/spreadsheetml/2006/main"
KINDS = f"{SCHEMAS}/officeDocument/2006/relationships"
TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def link(kind: str, target: str) -> str:
    return (
        f'<Relationships xmlns="{SCHEMAS}/package/2006/relationships">'
        f'<Relationship Id="only" Type="{KINDS}/{kind}" Target="{target}"/>'
        "</Relationships>")


def cell(place: str, text: str) -> str:
    inside = f"<is><t>{escape(text)}</t></is>"
    return f'<c r="{place}" t="inlineStr">{inside}</c>'


def write(table: Path, book: Path, sheet: str) -> None:
    """Takes a CSV file of at most 26 columns."""
    lines = csv.reader(table.read_text("utf-8").splitlines())
    rows = "".join(
        f'<row r="{number}">'
        + "".join(
            cell(f"{chr(ord('A') + k)}{number}", text)
            for k, text in enumerate(line))
        + "</row>"
        for number, line in enumerate(lines, 1))
    parts = {
        "[Content_Types].xml":
            f'<Types xmlns="{SCHEMAS}/package/2006/content-types">'
            '<Override PartName="/xl/styles.xml"'
            f' ContentType="{TYPES}.styles+xml"/>'
            '<Override PartName="/xl/workbook.xml"'
            f' ContentType="{TYPES}.sheet.main+xml"/></Types>',
        "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
        "xl/_rels/workbook.xml.rels": link("worksheet", "sheet.xml"),
        "xl/workbook.xml":
            f'<workbook xmlns="{MAIN}" xmlns:r="{KINDS}"><sheets><sheet'
            f' name="{sheet}" sheetId="1" r:id="only"/></sheets></workbook>',
        "xl/styles.xml": f'<styleSheet xmlns="{MAIN}"/>',
        "xl/sheet.xml":
            f'<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData>'
            "</worksheet>",
    }
    with ZipFile(book, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)

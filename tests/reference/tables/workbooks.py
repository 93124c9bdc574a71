# Writes workbooks/ with tools that share no code with the reader:
# pip install openpyxl odfpy XlsxWriter xlwt msoffcrypto-tool
import datetime
import os
import zipfile

import openpyxl
import xlsxwriter
import xlwt
from msoffcrypto.format.ooxml import OOXMLFile
from odf import opendocument, table, text

os.makedirs("workbooks", exist_ok=True)
os.chdir("workbooks")

DAY = datetime.date(2024, 3, 1)
SHEETS = {
    "Notes": [["Counted by class 9b"]],
    "Empty": [],
    "Frühling": [
        [],
        [None, "Art", "Datum", "Anteil", "Höhe", "Anzahl"],
        [None, "Eiche\nrot", DAY, 0.985, 1.234, 1200],
        [None, "<b>Öl</b>", DAY, 0.01, 2.345, "12"],
        [None, 'Esche "alt"', DAY, 0.005, 3.456, 6.000000000000001],
    ],
    "Sites": [["site", "species", "n"], ["A", "Oak", 12], [None, "Ash", 5], ["B", "Oak", 7], [None, "Yew", 1]],
    "Uncomputed": [["Oak", 12], ["Ash", "=2+3"], ["Yew", 1]],
}

book = openpyxl.Workbook()
book.remove(book.active)
for name, rows in SHEETS.items():
    sheet = book.create_sheet(name)
    for row in rows:
        sheet.append(row)
for cells in ["A2:A3", "A4:A5"]:
    book["Sites"].merge_cells(cells)
book.save("sheets.xlsx")


def ods_cell(value, **more):
    if value is None:
        return table.CoveredTableCell()
    if isinstance(value, datetime.date):
        return table.TableCell(valuetype="date", datevalue=value.isoformat())
    if not isinstance(value, str):
        return table.TableCell(valuetype="float", value=value, **more)
    if value.startswith("="):
        return table.TableCell(formula=f"of:{value}")
    cell = table.TableCell(valuetype="string")
    for line in value.split("\n"):
        cell.addElement(text.P(text=line))
    return cell


def ods(file, sheets, rows_repeated=1, **more):
    document = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = table.Table(name=name)
        for values in rows:
            row = table.TableRow(numberrowsrepeated=rows_repeated)
            for value in values:
                row.addElement(ods_cell(value, **more))
            sheet.addElement(row)
        # LibreOffice pads a sheet like this.
        padding = table.TableRow(numberrowsrepeated=1048000)
        padding.addElement(table.TableCell(numbercolumnsrepeated=16384))
        sheet.addElement(padding)
        document.spreadsheet.addElement(sheet)
    document.save(file)


ods("sheets.ods", SHEETS)
ods("repeated.ods", {"Fours": [["Oak", 4]]}, rows_repeated=3)
ods("endless.ods", {"Fours": [[4]]}, rows_repeated=1000000, numbercolumnsrepeated=16000)

with xlsxwriter.Workbook("formulas.xlsx") as book:
    book.add_worksheet("Read me").write("A1", "See the next sheet")
    sheet = book.add_worksheet("Trees")
    sheet.write_column("A1", ["species", "Oak", "Beech", "Ash", "Total"])
    sheet.write_column("B1", ["found", 1, 1, 2, 4], book.add_format({"num_format": "0%"}))
    sheet.write_column("C1", ["count", 12, 5])
    sheet.write_formula("C4", "=C3-4", None, 1)
    sheet.write_formula("C5", "=SUM(C2:C4)", None, 18)
    sheet.write_blank("C6", None, book.add_format({"bold": True}))

with xlsxwriter.Workbook("far.xlsx") as book:
    sheet = book.add_worksheet()
    sheet.write_column("A1", [12, 5, 1])
    sheet.write("XFD1048576", "stray")

xlsxwriter.Workbook("empty.xlsx").close()

book = xlwt.Workbook()
book.add_sheet("Trees").write(0, 0, 12)
book.save("old.xls")

with open("formulas.xlsx", "rb") as plain, open("locked.xlsx", "wb") as locked:
    OOXMLFile(plain).encrypt("secret", locked)


def rewritten(source, target, name, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as new:
        for each in old.namelist():
            new.writestr(each, change(old.read(each)) if each == name else old.read(each))


lock = b"><manifest:encryption-data/></manifest:file-entry>"
rewritten("repeated.ods", "locked.ods", "META-INF/manifest.xml", lambda xml: xml.replace(b"/>", lock, 1))

rewritten("far.xlsx", "swollen.xlsx", "xl/worksheets/sheet1.xml", lambda xml: xml.ljust(51_000_000))

"""Writes the C++ source of the page's fonts and translations.

Usage: generate.py REGULAR_FONT BOLD_FONT OUTPUT SOURCE...
The fonts keep only the letters that the sources and the translations use, and those that a user may type.
"""

import io
import json
import re
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

TYPED = {*range(0x20, 0x7F), *range(0x410, 0x450), *map(ord, "\u00a0ЁёЄєІіЇїҐґµμ′″’”−±°½¼¾⅛⅜⅝⅞ØÅ\u212b⌀∅")}


def fnv1a(text: str) -> int:
    value = 0x811C9DC5
    for byte in text.encode():
        value = (value ^ byte) * 0x01000193 & 0xFFFFFFFF
    return value


def array(kind: str, name: str, values: list[int] | bytes) -> str:
    return (
        f"static const {kind} {name}Data[] = {{{','.join(map(str, values))}}};\n"
        f"constinit const std::span<const {kind}> {name} = {name}Data;\n"
    )


def literal(name: str, content: bytes) -> str:
    octal = "".join(f"\\{byte:03o}" for byte in content)
    return f'constinit const char* const {name} = "{octal}";\n'


def cut_down(path: str, letters: set[int]) -> bytes:
    # Browsers ask for the name table, and its licence notice stays.
    options = subset.Options(layout_features=[], hinting=False, desubroutinize=True, name_IDs=[0, 1, 2, 6, 13])
    options.drop_tables += ["GPOS", "GSUB", "GDEF"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=letters)
    font = TTFont(path, recalcTimestamp=False)
    subsetter.subset(font)
    file = io.BytesIO()
    font.save(file)
    return file.getvalue()


def main(regular: str, bold: str, output: str, *sources: str) -> None:
    folder = Path(__file__).parent
    catalogs: dict[str, dict[str, str]] = {
        name: json.loads((folder / f"{code}.json").read_text("utf8"))
        for name, code in [("kRussian", "ru"), ("kUkrainian", "uk")]
    }
    patterns = list(catalogs["kRussian"])
    hashes = [fnv1a(pattern) for pattern in patterns]
    if len(set(hashes)) < len(hashes):
        sys.exit("Two English patterns have the same hash. Reword one.")

    texts = [text for catalog in catalogs.values() for text in catalog.values()]
    for source in sources:
        texts += re.findall(r'"(?:[^"\\\n]|\\.)*"', Path(source).read_text("utf8"))
    letters = (TYPED | set(map(ord, "".join(texts)))) & set(TTFont(regular).getBestCmap())

    code = '#include "web/ui/resources/resources.h"\nnamespace phasing::resources {\n'
    code += array("unsigned char", "kRegularFont", cut_down(regular, letters))
    code += array("unsigned char", "kBoldFont", cut_down(bold, letters))
    code += array("uint16_t", "kGlyphRanges", [end for letter in sorted(letters) for end in (letter, letter)] + [0])
    code += array("uint32_t", "kPatternHashes", hashes)
    translated = "".join(text for catalog in catalogs.values() for text in catalog.values())
    alphabet = sorted(letter for letter in set(translated + "".join(patterns)) if not letter.isascii())
    if len(alphabet) > 128:
        sys.exit("The translations have more than 128 letters outside ASCII. Give each language its own alphabet.")
    byte_of = {letter: 128 + index for index, letter in enumerate(alphabet)}
    code += literal("kAlphabet", "".join(letter + "\0" for letter in alphabet).encode())
    for name, catalog in catalogs.items():
        joined = "".join(catalog.get(pattern, pattern) + "\0" for pattern in patterns)
        code += literal(name, bytes(byte_of.get(letter, ord(letter)) for letter in joined))
    Path(output).write_text(code + "}\n")


main(*sys.argv[1:])

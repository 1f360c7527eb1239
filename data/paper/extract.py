#!/usr/bin/env python3
"""Writes the formulas of Hou, Tu and Zeng's proof as plain text, given the paper's TeX source.

Usage: python3 data/paper/extract.py paper.tex > data/paper/formulas.txt
"""

import re
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

HEADER = """\
# Formulas from Xiang-dong Hou, Ziran Tu and Xiangyong Zeng, "Determination of a Class of
# Permutation Trinomials in Characteristic Three", arXiv:1811.11949, as printed there.
# Made from the paper's TeX source by:
#   python3 data/paper/extract.py paper.tex > data/paper/formulas.txt
# Each entry is "key: formula", and the key is the printed number. See docs/reference/proof.md.
"""

# Numbered equations that hold no polynomial of the proof.
SKIPPED = re.compile(r"1\.\d+|2\.13|3\.1")

# Formulas without a number: the key each gets, the numbered equation it follows, how it begins.
UNNUMBERED = [
    ("e4 at (4.17)", "4.17", "e_4="),
    ("b=b^2-a^2", "4.25", "b=b^2"),
    ("square root of -b", "4.25", "-b=u"),
    ("h1 at a1=-1", "5.14", "h_1=-"),
    ("h2 at b1=-1", "5.14", "h_2=-"),
    ("last factor of (5.15)", "5.18", "(1+a_1)^2"),
    ("e4 at (5.21)", "5.21", "e_4="),
    ("Res(T,F;a1)", "5.23", "Res(T"),
    ("b1=(a1-1)/a1", "5.23", "b_1=("),
    ("Res(S1,L;a1)", "5.27", "Res(S_1"),
    ("Res(S2,L;a1)", "5.27", "Res(S_2"),
    ("common factor in k", "5.27", "-1+k"),
    ("e4 at k=-b-b^2", "5.40", "e_4=("),
    ("(1.4) in Case 2.2", "5.40", "1-"),
    ("h1 at (u,w)=(-1,1)", "6.27", "h_1=v"),
    ("h1 at (u,w)=(-1,-1)", "6.27", "h_1=("),
    ("e4 at (-1,-1,-1)", "6.27", "e_4|"),
    ("factor of (6.16)", "6.28", "-1-u"),
    ("h1 at w=-u", "6.28", "h_1="),
    ("Res at w=1+v", "6.32", "Res("),
    ("h1 at (u,w)=(1,1)", "6.39", "h_1|"),
    ("M at v=-1", "6.39", "M="),
    ("u^2 mod P15", "6.47", "u^2="),
    ("u1", "6.47", "u_1="),
    ("Res(P7(w),K2;w)", "6.56", "Res(P_7"),
    ("Res(Q7(v),K2;v)", "6.56", "Res(Q_7"),
    ("v^-2 mod Q7", "6.56", "v^{-2}="),
    ("Res(K2,A1;v) mod P7", "6.59", "Res(K_2,A_1;v)="),
    ("Res(K2,U;v) mod P7", "6.60", "Res(K_2,U;v)="),
    ("v^-2 mod Q21", "6.60", "v^{-2}="),
    ("v^-2 M mod Q21", "6.60", "v^{-2}M="),
    ("Res(K2,A1;v) mod P21", "6.62", "Res(K_2,A_1;v)="),
    ("Res(K2,U;v) mod P21", "6.63", "Res(K_2,U;v)="),
    ("Res(P11(u),M;u)", "6.73", "Res(P_{11}"),
    ("Res(Q11(u),M;u)", "6.73", "Res(Q_{11}"),
    ("gcd(R1,R2), P11(u)=0", "6.76", "gcd("),
    ("L at w=-1", "6.76", "L|_{w=-1}"),
    ("equation for w, P11(u)=0", "6.76", "1-w"),
    ("w0, P11(u)=0", "6.76", "w_0="),
    ("gcd(R1,R2), P11(v)=0", "6.79", "gcd("),
    ("equation for w, P11(v)=0", "6.79", "1-w"),
    ("w0, P11(v)=0", "6.79", "w_0="),
    ("(1.4) in Case 3.2", "6.80", "1-"),
    ("e4 at v=0", "6.80", "e_4|"),
    ("(u+w)^2=-w(1+u)", "6.80", "(u+w)^2=u"),
]

MATHEMATICS = re.compile(
    r"\\section\{|\\begin\{(?P<env>equation|align\*?)\}(?P<body>.*?)\\end\{(?P=env)\}"
    r"|\\\[(?P<display>.*?)\\\]|\$(?P<inline>.*?)\$",
    re.DOTALL,
)

# Applied in order. They drop layout and side remarks, and leave a chain of expressions.
CLEANING = [
    (r"\\text\{\(by .*?\)\}", ""),
    (r"\\(label|tag|hspace)\{.*?\}|\\kern *[\d.]+em|\\(nonumber|Bigl|Bigr|cdot|,)|&", ""),
    (r"\\text\{(Res|gcd)\}", r"\1"),
    (r"\s+", ""),
    (r"\\ne0|\\not\\equiv0|\\in\\f.*|,\\quadi=1,2", ""),
    (r"\\equiv|:=", "="),
    (r"\\quad\\text\{and\}", ","),
]

# An argument list that only names a polynomial's variables, as in K_1(v,w).
ARGUMENTS = re.compile(r"([ABDELM]|[CK]_\d|\\(?:Pi|Gamma)_\d)\([XYxyuvw](?:,[vw])?\)")
FUNCTION = re.compile(r"Res|gcd|[gh]|[PQ]\d+")
NAME = re.compile(
    r"(?P<bar>\\bar)?(?:\\(?P<greek>alpha|beta|lambda|eta|Pi|Gamma)|(?P<word>Res|gcd|[A-Za-z]))"
    r"(?:_(?:\{(?P<long>\w+)\}|(?P<short>\w)))?"
)
OPERATORS = {"+": " + ", "-": " - ", "=": " = ", ",": ", ", ";": "; ", "/": "/", r"\pm": " ± "}


class Formula(NamedTuple):
    number: str | None
    tex: str


def clean(tex: str) -> str:
    for pattern, replacement in CLEANING:
        tex = re.sub(pattern, replacement, tex)
    return tex


def formulas(source: str) -> Iterator[Formula]:
    """Every formula of the paper in order, numbered as amsmath numbers it."""
    section = count = 0
    for match in MATHEMATICS.finditer(source):
        if match[0] == r"\section{":
            section, count = section + 1, 0
        elif match["env"] is None:
            yield Formula(None, clean(match["display"] or match["inline"]))
        else:
            found: list[Formula] = []
            for row, numbered in rows(match["env"], match["body"]):
                tag = re.search(r"\\tag\{(.*?)\}", row)
                count += numbered and not tag
                number = tag[1] if tag else f"{section}.{count}" if numbered else None
                tex = clean(row)
                if not found or re.match(r"[^-+=(][^=]*=", tex):
                    found.append(Formula(number, tex))
                else:
                    found[-1] = Formula(found[-1].number or number, found[-1].tex + tex)
            yield from found


def rows(environment: str, body: str) -> Iterator[tuple[str, bool]]:
    """The rows of a display, and whether each takes a number. One that ends in \\cr does not."""
    pieces = [body] if environment == "equation" else re.split(r"(\\\\|\\cr)", body)
    for row, end in zip(pieces[::2], [*pieces[1::2], ""]):
        yield row, environment != "align*" and end != r"\cr" and r"\nonumber" not in row


def group(tex: str) -> tuple[str, str]:
    """Splits off one TeX argument: a group in braces, or else one character."""
    if tex[0] != "{":
        return tex[0], tex[1:]
    depth = 0
    for at, character in enumerate(tex):
        depth += (character == "{") - (character == "}")
        if depth == 0:
            return tex[1:at], tex[at + 1 :]
    raise ValueError(f"unbalanced braces in {tex}")


def enclosed(text: str, bare: str) -> str:
    return text if re.fullmatch(bare, text) else f"({text})"


def plain(tex: str) -> str:
    """Cleaned TeX in the notation of the data file, with every product written out."""
    text = ""
    operand = ""  # The operand that text ends with, if it ends with one.
    while tex:
        times = "*" if operand else ""
        symbol = r"\pm" if re.match(r"\\pm(?!od)", tex) else tex[0]
        if symbol in OPERATORS:
            spaced = OPERATORS[symbol]
            text += spaced if operand else spaced.strip()
            operand, tex = "", tex[len(symbol) :]
        elif symbol == "(":
            text += "(" if FUNCTION.fullmatch(operand) else times + "("
            operand, tex = "", tex[1:]
        elif symbol == ")":
            text, operand, tex = text + ")", ")", tex[1:]
        elif symbol == "^":
            exponent, tex = group(tex[1:])
            text += "^" + enclosed(plain(exponent).replace(" ", ""), r"\d+|q")
        elif tex.startswith("|_"):
            values, tex = group(tex[2:])
            text += f"[{plain(values).replace(' ', '')}]"
        elif tex.startswith(r"\pmod"):
            modulus, tex = group(tex.removeprefix(r"\pmod"))
            text += " mod " + plain(modulus)
        elif tex.startswith(r"\frac"):
            above, tex = group(tex.removeprefix(r"\frac"))
            below, tex = group(tex)
            parts = [enclosed(plain(part), r"\w+(\^\d+)?") for part in (above, below)]
            text, operand = text + times + "/".join(parts), ")"
        elif digits := re.match(r"\d+", tex):
            text, operand, tex = text + times + digits[0], digits[0], tex[digits.end() :]
        elif name := NAME.match(tex):
            operand = name["greek"] or name["word"]
            operand += ("bar" if name["bar"] else "") + (name["long"] or name["short"] or "")
            text, tex = text + times + operand, tex[name.end() :]
        else:
            raise ValueError(f"cannot read {tex}")
    return text


def entries(key: str, tex: str) -> Iterator[str]:
    """One entry for each row of an equation, wrapped between terms."""
    tex = re.sub(r"\\(begin|end)\{cases\}", "", tex)
    for row in re.split(r"\\cr|,\\quad", tex):
        text = plain(ARGUMENTS.sub(r"\1", row.rstrip(".,")))
        unbroken = re.sub(r" ([-+=]) ", " \\1\0", text)
        lines = textwrap.wrap(
            f"{key}: {unbroken}",
            width=100,
            subsequent_indent="    ",
            break_long_words=False,
            break_on_hyphens=False,
        )
        yield "\n".join(lines).replace("\0", " ")


def extract(source: str) -> Iterator[str]:
    wanted = list(UNNUMBERED)
    last = None
    for number, tex in formulas(source):
        if number:
            last = number
            if not SKIPPED.fullmatch(number):
                yield from entries(number, tex)
        elif wanted and wanted[0][1] == last and tex.startswith(wanted[0][2]):
            yield from entries(wanted.pop(0)[0], tex)
    if wanted:
        raise ValueError(f"found no formula for '{wanted[0][0]}' after ({wanted[0][1]})")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    try:
        text = "\n".join(extract(Path(sys.argv[1]).read_text(encoding="utf-8")))
    except (OSError, ValueError) as error:
        sys.exit(f"extract.py: {error}")
    sys.stdout.buffer.write(f"{HEADER}\n{text}\n".encode())


if __name__ == "__main__":
    main()

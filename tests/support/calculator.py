"""Redoes a check from nothing but its printed formula and inputs, as an engineer with a calculator would."""

import math
import re

# To MN, m and s, in which MPa and the formulas' square roots of strengths are consistent.
UNITS = {"kN": 1e-3, "kNm": 1e-3, "kN/m": 1e-3, "t": 1e-3, "mm²/m": 1e-6}
UNITS |= {"kNm²": 1e-3, "kNm⁴": 1e-3, "mm²": 1e-6, "cm²": 1e-4, "cm³": 1e-6, "cm⁴": 1e-8}
_FUNCTIONS = {"min": min, "max": max, "π": math.pi}


def redo(check):
    """The demand and the capacity, in the check's own unit. A demand that comes from the analysis is None."""
    values = dict(_FUNCTIONS)
    for item in check["inputs"].split(", "):
        name, _, number, *unit = item.split(" ")
        values[name] = float(number) * UNITS.get("".join(unit), 1.0)
    comparison, *statements = check["formula"].split("; ")
    definitions = dict(each.split(" = ") for each in statements if "⇒" not in each)
    sides = [
        _evaluate(side, values, definitions) if side in values | definitions or not side.isalpha() else None
        for side in comparison.split(" ≤ ")
    ]
    return [side if side is None else side / UNITS.get(check["unit"], 1.0) for side in sides]


def _evaluate(text, values, definitions):
    """Translates to Python: a space multiplies, and a definition such as `Vcy(μ)` is a function."""
    functions = {name.split("(")[0]: name for name in definitions if name.endswith(")")}
    names = sorted({*values, *definitions.keys() - functions.values(), *functions}, key=len, reverse=True)
    tokens = re.findall("|".join([*map(re.escape, names), r"[\d.]+", r"\S"]), text)
    python, scope, after_value = [], {"root": _Root()}, False
    for token in tokens:
        is_call = token in ("min", "max") or token in functions
        if after_value and (token in names or token[0].isdecimal() or token in "(√"):
            python.append("*")
        if token in functions:
            argument, body = functions[token][len(token) + 1 : -1], definitions[functions[token]]
            value = lambda given, a=argument, b=body: _evaluate(b, values | {a: given}, definitions)  # noqa: E731
        elif token in names:
            value = values[token] if token in values else _evaluate(definitions[token], values, definitions)
        if token in names:
            scope[f"v{len(scope)}"] = value
            python.append(f"v{len(scope) - 1}")
        else:
            python.append({"−": "-", "^": "**", "²": "**2", "√": "root**"}.get(token, token))
        after_value = not is_call and (token in names or token[0].isdecimal() or token in ")²")
    return eval("".join(python), scope)


class _Root:
    """`root**x` binds as tightly as a radical sign does."""

    def __pow__(self, value):
        return math.sqrt(value)

import io

from mechsim.core.numbers import number
from mechsim.core.rich_text import point_symbol, split_name, symbol, to_html, to_plain
from mechsim.drawing.tables import Table, write_csv


def test_a_symbol_reads_in_html_and_in_plain_text():
    text = symbol("a", "BA", "n") + " = " + symbol("ω", 2)
    assert to_html(text) == "<i>a</i><sup>n</sup><sub>BA</sub> = <i>ω</i><sub>2</sub>"
    assert to_plain(text) == "a^n_BA = ω₂"


def test_users_markup_stays_text():
    assert to_html(point_symbol("<b>&1")) == "<i>&lt;b&gt;&amp;</i><sub>1</sub>"


def test_names_split_at_their_index():
    assert [split_name(name) for name in ("O1", "S_rod", "12", "B")] == [
        ("O", "1"),
        ("S", "rod"),
        ("12", ""),
        ("B", ""),
    ]


def test_numbers_have_no_exponent_at_everyday_sizes():
    assert [number(v) for v in (0.00012344, 9999.7, 123456.7, -0.0, float("nan"))] == [
        "0.0001234",
        "10000",
        "123457",
        "0",
        "—",
    ]


def test_csv_keeps_formulas_as_text_and_negative_numbers_as_numbers():
    write_csv(Table("", ["=1+1", "b"], [[-1.5, float("nan")]]), stream := io.StringIO())
    assert stream.getvalue() == "'=1+1,b\n-1.5,\n"

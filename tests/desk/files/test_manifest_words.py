"""What a list says in words is never passed over, and harmless words raise no question."""

from dataclasses import replace

import pytest

from tests.desk.files.test_manifest_doubts import BOX, D, H, L, ids, listed
from tests.manifests import answered, asked, draft_of, field_of, told, unplanned, workbook

TWO = f"{H}|@1,1,1,1|@2,2,1,2"
ROWS = [H.split(","), [BOX[1], 1, 1, 1], [BOX[2], 2, 1, 2]]


def with_column(heading, *values):
    rows = (f"@{n},{n},1,{n},{value}" for n, value in enumerate(values, 1))
    return "|".join([f"{H},{heading}", *rows])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (with_column("Status", "OK", "CANCELLED"), "cancelled"),
        (with_column("Status", "OK", "Rolled"), "rolled"),
        (with_column("Bemerkung", "", "bitte nicht verladen"), "nicht-verladen"),
        (with_column("备注", "", "已退关"), "退关"),
        (with_column("Cancelled", "no", "x"), "cancelled"),
        (with_column("Hold", "", "CUSTOMS HOLD"), "customs-hold"),
        (f"{H}|@1,1,1,1|@2 (cancelled),2,1,2", "cancelled"),
        (f"{H}|@1,1,1,1|Cancelled - do not load|@2,2,1,2", "cancelled"),
        (f"{H}|DO NOT LOAD|@2,2,1,2|Load|@1,1,1,1", "do-not-load"),
        (f"{TWO}|@2 is cancelled", "cancelled"),
        (f"{TWO}|@2 is cancelled and replaced by @1", "cancelled"),
        (f"{TWO}|@1 goes instead of the cancelled @2", "cancelled"),
    ],
)
def test_a_container_cancelled_in_words_is_asked_about(text, words):
    draft, key = listed(text), f"cancelled:{words}"
    assert asked(draft) == [key]
    skipped = answered(draft, {key: "skip"})
    assert field_of(skipped, "id") == ids(1)
    assert "the list says" in unplanned(skipped)[BOX[2]]
    assert sorted(field_of(answered(draft, {key: "plan"}), "id")) == ids(1, 2)


@pytest.mark.parametrize(
    "text",
    [
        with_column("Remarks", "rolled steel", "not cancelled", "customs hold released", "未取消"),
        with_column("Goods", "discharge lamps", "cancelled stamps", "tiles"),
        with_column("Cancelled", "no", "", "N"),
        with_column("Customs", "Export", "Transit", "Export"),
        with_column("POD", "Munich", "Verona", "Munich"),
        with_column("Genset", "on", "off", "on"),
        with_column("Service", "AE7", "FAL1", "AE7"),
        with_column("Ready (s)", "0830", "0900"),
        f"Train 4711|{H}|@1,1,1,1|Train 4711|{H}|@2,2,1,2",
        f"{TWO}|Total: 2 containers",
    ],
)
def test_harmless_words_raise_nothing(text):
    reading = listed(text).reading
    assert reading.problem
    assert not reading.warnings


def test_the_wagon_of_a_cancelled_container_keeps_its_place():
    text = "Container,Bay,Row,Wagon No,Status|@1,1,1,700001,cancelled|@2,2,1,700002,"
    draft = answered(replace(listed(text), number_wagons=True), {"cancelled:cancelled": "skip"})
    assert field_of(draft, "railcar") == [2]


@pytest.mark.parametrize(
    "text",
    [
        f"Train KT 4711|{H}|@1,1,1,1|Train KT 4712|{H}|@2,2,1,2",
        with_column("Service", "KT 4711", "KT 4712"),
        with_column("Zug", "KT 4711", "KT 4712"),
    ],
)
def test_which_of_two_trains_is_asked(text):
    draft = listed(text)
    assert asked(draft) == ["train"]
    second = answered(draft, {"train": "kt4712"})
    assert field_of(second, "id") == ids(2)
    assert "KT 4711" in unplanned(second)[BOX[1]]
    both = answered(draft, {"train": "all"})
    assert field_of(both, "id") == ids(1, 2)
    assert not both.reading.warnings


def test_the_title_offered_is_the_chosen_trains():
    draft = listed(f"Train 11,Departure 09:00|{H}|@1,1,1,1|Train 22,Departure 14:00|{H}|@2,2,1,2")
    for name, departure in ("11", "09:00"), ("22", "14:00"):
        offer = answered(draft, {"train": name}).train_offer
        assert (offer.name, offer.departure_time) == (name, departure)


@pytest.mark.parametrize(
    "pair", [("Lift on", "Lift off"), ("to wagon", "to ground"), ("on", "off")]
)
def test_words_that_hint_at_directions_are_asked_about(pair):
    assert asked(listed(with_column("Task", *pair))) == ["column:5"]


def test_columns_of_containers_off_and_on_are_asked_for_their_directions():
    draft = listed("Railcar,Container off,Container on,Bay,Row|1,@1,,1,1|2,@2,,2,1|3,,@3,3,1")
    answers = {"direction:Container-off": D, "direction:Container-on": L}
    draft = answered(draft, {"column:3": "plan", **answers})
    assert field_of(draft, "direction") == [D, D, L]
    assert not any(warning.remedy for warning in draft.reading.warnings)


def test_remarks_about_other_things_share_one_question():
    draft = listed(with_column("Remarks", "fragile", "to be unloaded here", "reefer -18"))
    answers = {"other-remarks": L, "direction:to-be-unloaded-here": D}
    assert field_of(answered(draft, {"column:5": "direction", **answers}), "direction") == [L, D, L]


@pytest.mark.parametrize("arrow", ["->", "=>", "→"])
def test_an_arrow_between_two_numbers_is_refused(arrow):
    assert "replace another" in told(listed(f"{H},Size|@1 {arrow} @2,1,1,1,20").reading.faults)


@pytest.mark.parametrize(("answer", "ready_s"), [("clock", [1800, 7200]), ("s", [830, 1000])])
def test_four_digits_with_a_leading_zero_may_be_a_time_of_day(answer, ready_s):
    draft = answered(listed(with_column("Ready", "0830", "1000")), {"ready-digits": answer})
    assert field_of(draft, "ready_s") == ready_s


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (with_column("Truck ETA", "08:30", "09:00"), "is it the ready time?"),
        (with_column("Delay (min)", "0", "30"), "is it the ready time?"),
        (with_column("Rail line", "1", "3", "1"), "is it the track?"),
        (with_column("Task", "put aboard", "take away", "put aboard"), "all are read as loads"),
        (f"{TWO}|Total: 3 containers", "as 3, but the list has 2"),
    ],
)
def test_what_may_matter_gives_a_warning(text, warning):
    assert warning in told(listed(text).reading.warnings)


def sheet_with(change):
    return draft_of(workbook({"List": ROWS}, lambda book: change(book, book.worksheets()[0])))


def test_a_row_too_low_to_read_counts_as_hidden():
    (doubt,) = sheet_with(lambda _, sheet: sheet.set_row(2, 0.5)).reading.open_doubts
    assert doubt.question.startswith("row 3 is hidden")
    assert [answer.label for answer in doubt.answers] == ["No, leave it out", "Yes, plan it"]


def test_a_page_header_that_speaks_of_discharges_is_asked_about():
    draft = sheet_with(lambda _, sheet: sheet.set_header("&C&14DISCHARGE LIST&R&P"))
    assert field_of(answered(draft, {"direction:DISCHARGE-LIST": D}), "direction") == [D, D]


def test_comments_give_a_warning():
    draft = sheet_with(lambda _, sheet: sheet.write_comment("A3", "cancelled"))
    assert "has comments" in told(draft.reading.warnings)


@pytest.mark.parametrize("style", ["font_strikeout", "bold"])
def test_conditional_formatting_gives_a_warning_only_if_it_strikes_out(style):
    def change(book, sheet):
        rule = {"type": "formula", "criteria": "=$B2=2", "format": book.add_format({style: 1})}
        sheet.conditional_format("A2:D3", rule)

    assert ("conditional" in told(sheet_with(change).reading.warnings)) == (style != "bold")

from rctdesk.formatting import clock_time, duration, spoken_duration


def test_durations():
    seconds = 0, 24.4, 59.5, 2980, 3663.3, -61, -0.2
    expected = ["0:00", "0:24", "1:00", "49:40", "1:01:03", "-1:01", "0:00"]
    assert [duration(value) for value in seconds] == expected


def test_durations_in_sentences():
    seconds = 24, 59.6, 185, 790, 3590, 3720
    expected = ["24 s", "1 min", "3 min 5 s", "13 min", "1 h", "1 h 2 min"]
    assert [spoken_duration(value) for value in seconds] == expected


def test_clock_times():
    assert clock_time(730, "8:30") == "08:42:10"
    assert clock_time(2700, "23:30", with_seconds=False) == "00:15+1"
    assert clock_time(730, None) == "12:10"

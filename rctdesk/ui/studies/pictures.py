"""A study's charts as files. Nothing is shown, so no screen is needed."""

from pathlib import Path

from PySide6.QtCore import QRectF, QSize

from rctdesk.studies.advice import advise
from rctdesk.studies.charts import study_charts
from rctdesk.studies.kinds import KINDS
from rctdesk.studies.results import Results
from rctdesk.studies.tables import progress_text
from rctdesk.ui.charts.plot import plot_painted_on
from rctdesk.ui.look.drawing import LEFT, blank_image, painting, write
from rctdesk.ui.look.theme import LIGHT, TITLE
from rctdesk.ui.rendering import write_png
from rctdesk.ui.studies.chart_marks import draw_key
from rctdesk.ui.studies.chart_plot import StudyPlot
from rctsolver.i18n import tr

_SIZE = QSize(1600, 900)


def write_charts(results: Results, folder: Path) -> None:
    advice, theme = advise(results), LIGHT.scaled(1.7)
    question = tr(KINDS[results.study.kind].question)
    answer = advice.headline if advice else progress_text(results)

    def band(top: int, height: int) -> QRectF:
        return QRectF(theme.px(16), theme.px(top), _SIZE.width() - theme.px(32), theme.px(height))

    for chart in study_charts(results, advice):
        image = blank_image(_SIZE, colour=theme.surface)
        with painting(image) as painter:
            write(painter, band(12, 18), question, theme.font(), theme.muted, LEFT)
            write(painter, band(30, 24), answer, theme.font(TITLE, strong=True), theme.text, LEFT)
            with plot_painted_on(painter, band(64, 432).translated(-theme.px(5), 0)) as plot:
                StudyPlot(plot, chart, theme)
            draw_key(painter, band(500, 20), [chart], theme)
        write_png(image, folder / f"{chart.key}.png")

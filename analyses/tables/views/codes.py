"""The dialogs for a table's code check, and for the adjustments of its nominal values."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods

from analyses.accounts.authentication import actor_of
from analyses.common.errors import WrongState
from analyses.common.pages import FORM_METHODS, posted
from analyses.projects.access import fetch
from analyses.projects.views.projects import edit_page
from analyses.tables.forms.adjustments import AdjustmentsForm
from analyses.tables.forms.codes import CodeForm
from analyses.tables.models import Table


@require_http_methods(FORM_METHODS)
def code(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), Table.editor)
    form = CodeForm(posted(request), stored=table.values())
    lead = "The code's own check stands beside the VMEA, and the design must pass both. Type the factors from the code."
    return edit_page(request, table, form, title="Code check", lead=lead, template="tables/code.html")


@require_http_methods(FORM_METHODS)
def adjustments(request: HttpRequest, pk: int) -> HttpResponse:
    table = fetch(Table, pk, actor_of(request), Table.editor)
    if not table.target or table.target["type"] == "formula":
        raise WrongState("Only a nominal strength, load or life can be adjusted. A formula holds its own factors.")
    form = AdjustmentsForm(posted(request), stored=table.values())
    lead = "The values that you typed or linked are multiplied by these factors. "
    if form.target_type == "life":
        lead += "A factor on the load divides the life by that factor to the power k. "
    lead += "To remove an adjustment, clear its name and its factor."
    title = "Adjust the nominal values"
    return edit_page(request, table, form, title=title, lead=lead, template="tables/adjustments.html")

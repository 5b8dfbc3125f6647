"""Forms as a browser has them: what is sent is read from the page's HTML, hidden fields and all."""

from html.parser import HTMLParser


class _Controls(HTMLParser):
    """Of the page's last form. Each name has a list of values."""

    def __init__(self):
        super().__init__()
        self.forms, self._open = [], None

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append((given.get("action"), {}))
        elif tag in ("select", "textarea"):
            self._open = tag, self.forms[-1][1].setdefault(given["name"], [])
        elif tag == "option" and self._open and (not self._open[1] or "selected" in given):
            self._open[1][:] = [given["value"]]
        elif tag == "input" and "name" in given:
            values = self.forms[-1][1].setdefault(given["name"], [])
            if given.get("type") not in ("radio", "checkbox"):
                values.append(given.get("value") or "")
            elif "checked" in given:
                values.append(given.get("value", "on"))

    def handle_data(self, data):
        if self._open and self._open[0] == "textarea":
            self._open[1].append(data.removeprefix("\n").replace("\n", "\r\n"))

    def handle_endtag(self, tag):
        if tag in ("select", "textarea"):
            self._open = None


class Dialog:
    """A form that someone has open."""

    def __init__(self, person, path):
        self.person = person
        self._show(person.pages.get(path, headers={"HX-Request": "true"}))

    def _show(self, response):
        assert response.status_code == 200, response.text[:300]
        (controls := _Controls()).feed(response.text)
        (self.action, self.fields), self.response = controls.forms[-1], response

    def shows(self, *names):
        lists = {name: self.fields.get(name, []) for name in names}
        return {name: values[0] if len(values) == 1 else values for name, values in lists.items()}

    def save(self, **typed):
        """Whether it closed. If not, it now holds the form that came back."""
        assert typed.keys() <= self.fields.keys()
        response = self.person.pages.post(self.action, {**self.fields, **typed}, headers={"HX-Request": "true"})
        if response.status_code in (204, 302):
            self.response = response
            return True
        self._show(response)
        return False

    @property
    def problems(self):
        return " ".join(text for errors in self.response.context["form"].errors.values() for text in errors)

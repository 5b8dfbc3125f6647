from django import template

from analyses.projects.log_lines import log_lines

register = template.Library()
register.filter(log_lines)

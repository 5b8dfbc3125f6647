"""Work that takes too long for a request. The rows here are the truth; a Celery message only says where to look."""

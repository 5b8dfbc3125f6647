"""Published cases that anyone can copy into a project of their own."""

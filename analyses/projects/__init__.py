"""Projects, design concepts, members and the change log, and the interface that every kind of study plugs into."""

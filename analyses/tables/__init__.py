"""VMEA tables at three levels: storage, pages and API."""

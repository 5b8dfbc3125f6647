import ipaddress


def network_of(address: str) -> str:
    """What a throttle counts by. One IPv6 client has a whole /64 to choose its address from."""
    try:
        parsed = ipaddress.ip_address(address)
    except ValueError:
        return "unknown"
    if isinstance(parsed, ipaddress.IPv6Address):
        return str(parsed.ipv4_mapped or ipaddress.ip_network((int(parsed), 64), strict=False))
    return str(parsed)

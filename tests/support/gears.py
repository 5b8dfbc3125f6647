def between(low, high):
    return {"method": "log-range", "low": low, "high": high}


def rack(*, factors=None, uncertainty=None, **changes):
    """The self-aligning design of Ocean Harvesting Technologies' rack and pinion study. None takes a key away."""

    def given(values):
        return {key: value for key, value in values.items() if value is not None}

    own_factors = {"overload": 1.25, "load_distribution": 1.4, "size": 0.862, "surface": 0.635, "miscellaneous": 1.33}
    own_uncertainty = {
        "force": {"method": "peak", "nominal": 204000, "peak": 245000},
        "velocity": 0.75,
        "overload": between(1, 1.25),
        "load_distribution": between(1.4, 1.7),
        "surface": between(0.635, 0.715),
        "miscellaneous": between(1.33, 1.45),
    }
    content = {
        "kind": "gear-tooth",
        "name": "Rack",
        "force_N": 204000,
        "velocity_m_s": 0.5,
        "face_width_mm": 150,
        "module_mm": 20,
        "geometry_factor": 0.377,
        "endurance_limit_MPa": 695,
        "requirement": {"z": 1.645},
        "factors": given(own_factors | (factors or {})),
        "uncertainty": given(own_uncertainty | (uncertainty or {})),
    }
    return given(content | changes)


def part(name, element="shaft", life_h=None, **more):
    return {"name": name, "element": element, "life_h": life_h, **more}


def gearbox(*members, **header):
    return {"kind": "gearbox", "name": "Box", "design_life_h": 5000, "system": {"series": list(members)}, **header}


def spectrum(*bins):
    """Each bin is share, torque, speed and perhaps a gear. The reference is 100 N·m at 1,000 rpm."""
    keys = ("share", "torque_Nm", "speed_rpm", "gear")
    return {
        "reference_torque_Nm": 100,
        "reference_speed_rpm": 1000,
        "bins": [dict(zip(keys, each, strict=False)) for each in bins],
    }


# After the example of Kissling and Stangl.
TWO_STAGE = gearbox(
    part("flank", "tooth-flank", 4750, ftb=0.8, shape=1.3),
    part("root", "tooth-root", 60000),
    part("bearing", "roller-bearing", 7100, ftb=0.3),
    part("shaft", "shaft", 90000),
)
SPLIT_PATH = gearbox(
    part("shaft", "shaft", 25000),
    {
        "name": "Paths",
        "parallel": [{"name": "Left", "series": [part("flank", "tooth-flank", 900)]}, part("spare", life_h=900)],
    },
    part("bearing", "ball-bearing", bearing={"rating_N": 3e4, "load_N": 3e3, "speed_rpm": 900}, follows_spectrum=True),
    spectrum=spectrum((0.5, 100, 1000), (0.5, 50, 1000)),
    allowed_failure_probability=0.01,
)

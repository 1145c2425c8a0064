"""From crane sequences to lift times, paths and objectives."""

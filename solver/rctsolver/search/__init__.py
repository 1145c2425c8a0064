"""The TLHHA, layer by layer, and the refine stage."""

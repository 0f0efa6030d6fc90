"""One steady solver for trees and rings, over a fluid and components.

Whatever flows: `solver` runs the rounds, `pipework` balances the mass, `ring_closure` the rings.
A liquid's components are put together in `circuit`, those of a gas or steam in `compressible`.
"""

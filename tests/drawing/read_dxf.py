"""Prints what ezdxf finds in a DXF file, one fact to a line."""
import sys

import ezdxf
from ezdxf import bbox

sys.stdout.reconfigure(encoding="utf-8")
document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
model = document.modelspace()
print("faults", len(audit.errors) + len(audit.fixes))
print("units", ezdxf.units.decode(document.units))
for layer in document.layers:
    print("layer", layer.dxf.name, len(model.query(f'*[layer=="{layer.dxf.name}"]')) > 0)
outlines = model.query('LWPOLYLINE[layer=="cut"]')
if outlines:
    widest = max(outlines, key=lambda outline: bbox.extents([outline]).size.x)
    box = bbox.extents([widest])
    print(f"cut {box.size.x:.3f} by {box.size.y:.3f} from {box.extmin.x:z.3f} {box.extmin.y:z.3f}")
    print("closed", widest.closed)
for text in model.query("TEXT"):
    print("text", text.plain_text())

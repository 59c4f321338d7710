# Written by strake sample: 1 block of a cargo ship.
units: mm

parts:
  - file: steel-001.obj
  - {file: outfit-001.obj, role: mask}

assign:
  - {part: "*-cover-*", role: divider}

zones:
  - name: below-waterline
    shape: {box: {min: [-1e6, -1e6, -1e6], max: [1e6, 1e6, 6500]}}
  - name: above-waterline
    shape: {box: {min: [-1e6, -1e6, 6500], max: [1e6, 1e6, 1e6]}}

spaces:
  - {name: outside, point: [-3000, 100, 5000]}
  - {name: hold-001, point: [6100, 100, 6000]}
  - {name: bottom-tank-001P, point: [6100, 3600, 900]}
  - {name: wing-tank-001P, point: [6100, 8100, 6000]}
  - {name: bottom-tank-001S, point: [6100, -3600, 900]}
  - {name: wing-tank-001S, point: [6100, -8100, 6000]}

coatings:
  ballast:
    loss: 0.35
    coats:
      - {paint: tank epoxy, dft_um: 160, volume_solids: 0.72}
      - {paint: tank epoxy, dft_um: 160, volume_solids: 0.72}
  cargo:
    loss: 0.3
    coats:
      - {paint: epoxy primer, dft_um: 100, volume_solids: 0.65}
      - {paint: hold epoxy, dft_um: 150, volume_solids: 0.75}
  underwater:
    loss: 0.3
    coats:
      - {paint: epoxy primer, dft_um: 250, volume_solids: 0.65}
      - {paint: antifouling, dft_um: 200, volume_solids: 0.55}
  deck:
    loss: 0.25
    coats:
      - {paint: epoxy primer, dft_um: 150, volume_solids: 0.65}
      - {paint: deck coat, dft_um: 120, volume_solids: 0.6}
  topside:
    loss: 0.3
    coats:
      - {paint: epoxy primer, dft_um: 200, volume_solids: 0.65}
      - {paint: polyurethane, dft_um: 60, volume_solids: 0.57}

schedule:
  - {space: "*-tank-*", coating: ballast}
  - {space: "hold-*", coating: cargo}
  - {zone: below-waterline, coating: underwater}
  - {part: "*-deck-*", coating: deck}
  - {coating: topside}

parts:
  - {name: ball, shape: {sphere: {center: [0.1, -0.2, 0.3], radius: 1}}}

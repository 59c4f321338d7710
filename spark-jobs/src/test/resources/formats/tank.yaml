parts:
  - name: tank
    shape:
      difference:
        - box: {min: [0, 0, 0], max: [3, 3, 3]}
        - box: {min: [1, 1, 1], max: [2, 2, 2]}
  - {name: foot, shape: {box: {min: [1, 1, -1], max: [2, 2, 0]}}}
zones:
  - {name: low, shape: {box: {min: [-9, -9, -9], max: [9, 9, 1.5]}}}
spaces:
  - {name: inside, point: [1.5, 1.5, 1.5]}

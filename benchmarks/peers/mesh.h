// The vertices and fanned faces of an OBJ file, for the native peers.
#pragma once

#include <cstdlib>
#include <cstring>
#include <fstream>
#include <string>
#include <vector>

struct Mesh {
  std::vector<float> xyz;
  std::vector<unsigned> corners;
};

inline Mesh readObj(const char* path) {
  Mesh mesh;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    char* at = line.data() + 1;
    if (line.rfind("v ", 0) == 0) {
      for (int axis = 0; axis < 3; axis++) mesh.xyz.push_back(std::strtof(at, &at));
    } else if (line.rfind("f ", 0) == 0) {
      std::vector<unsigned> face;
      while (long index = std::strtol(at, &at, 10)) {
        face.push_back(index > 0 ? index - 1 : mesh.xyz.size() / 3 + index);
        at += std::strcspn(at, " \t");
      }
      for (size_t last = 2; last < face.size(); last++) {
        mesh.corners.insert(mesh.corners.end(), {face[0], face[last - 1], face[last]});
      }
    }
  }
  return mesh;
}

// level_set MESH.obj CELL OUT.vdb: OpenVDB's band of three cells, on all cores, written to disk.
#include <openvdb/openvdb.h>
#include <openvdb/tools/MeshToVolume.h>

#include "mesh.h"

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  openvdb::initialize();
  const Mesh mesh = readObj(argv[1]);
  std::vector<openvdb::Vec3s> points(mesh.xyz.size() / 3);
  std::vector<openvdb::Vec3I> faces(mesh.corners.size() / 3);
  for (size_t i = 0; i < mesh.xyz.size(); i++) points[i / 3][i % 3] = mesh.xyz[i];
  for (size_t i = 0; i < mesh.corners.size(); i++) faces[i / 3][i % 3] = mesh.corners[i];
  const auto lattice = openvdb::math::Transform::createLinearTransform(std::stod(argv[2]));
  const openvdb::GridCPtrVec grids{
      openvdb::tools::meshToLevelSet<openvdb::FloatGrid>(*lattice, points, faces, 3.0f)};
  openvdb::io::File(argv[3]).write(grids);
}

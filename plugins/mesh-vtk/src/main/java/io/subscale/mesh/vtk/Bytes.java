package io.subscale.mesh.vtk;

/** A stream of bytes that refuses the file if it runs dry. */
interface Bytes {
    void read(byte[] target, int from, int length);
}

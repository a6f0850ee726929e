package org.mudlark.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where a benchmark and its peer meet. An array is a file of little-endian 32-bit floats. */
record Folder(Path path) {

    Folder(String path) {
        this(Path.of(path));
    }

    float[] read(String name) throws IOException {
        FloatBuffer floats = ByteBuffer.wrap(Files.readAllBytes(path.resolve(name + ".f32")))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asFloatBuffer();
        float[] values = new float[floats.remaining()];
        floats.get(values);
        return values;
    }

    /** An array that was cut into so many equal parts, such as columns. */
    float[][] read(String name, int parts) throws IOException {
        float[] values = read(name);
        int size = values.length / parts;
        return IntStream.range(0, parts)
                .mapToObj(part -> Arrays.copyOfRange(values, part * size, (part + 1) * size))
                .toArray(float[][]::new);
    }

    double[][] readDoubles(String name, int parts) throws IOException {
        return Arrays.stream(read(name, parts))
                .map(part -> IntStream.range(0, part.length)
                        .mapToDouble(i -> part[i])
                        .toArray())
                .toArray(double[][]::new);
    }

    void write(String name, float[] values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        Files.write(path.resolve(name + ".f32"), bytes.array());
    }

    void write(String name, double[] values) throws IOException {
        float[] narrow = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrow[i] = (float) values[i];
        }
        write(name, narrow);
    }
}

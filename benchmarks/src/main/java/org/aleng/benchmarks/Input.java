package org.aleng.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/** What a data job reads. The content is seeded, so every machine measures the same bytes. */
enum Input {
    /** Nothing: the job's argument is its size. */
    NONE,
    LOG,
    SALES,
    EVENTS,
    CSV,
    /** A folder of files of one megabyte each. */
    FILES;

    private static final List<String> CITIES = List.of(
            "Lisbon", "Oslo", "Zürich", "Nairobi", "Lima", "Osaka", "Perth", "Quebec", "Cairo", "Austin", "Pune");
    private static final List<String> METHODS = List.of("GET", "GET", "GET", "GET", "POST", "PUT");
    private static final List<String> STATUSES = List.of("200", "200", "200", "200", "200", "304", "404", "500");
    private static final List<String> TAGS = List.of("new", "mobile", "gift", "sale", "repeat", "express");
    private static final List<String> NOTES =
            List.of("", "", "paid by card", "left at the door", "\"late, but whole\"", "\"a 12\"\" box\"");

    /** Makes an input by hand. Arguments: KIND SIZE FOLDER. */
    public static void main(String[] args) throws IOException {
        System.out.println(
                valueOf(args[0].toUpperCase(Locale.ROOT)).argument(Integer.parseInt(args[1]), Path.of(args[2])));
    }

    /** The job's argument: the path of an input of that many lines or files, which is made if the folder lacks it. */
    String argument(int size, Path folder) throws IOException {
        if (this == NONE) {
            return String.valueOf(size);
        }
        Path path = Files.createDirectories(folder).resolve(name().toLowerCase(Locale.ROOT) + "-" + size);
        if (!Files.exists(path)) {
            // An interrupted run must not leave half an input under the real name.
            Path draft = path.resolveSibling(path.getFileName() + ".part");
            if (this == FILES) {
                writeFiles(draft, size);
            } else {
                writeLines(draft, size);
            }
            Files.move(draft, path);
        }
        return path.toAbsolutePath().toString();
    }

    private static void writeFiles(Path folder, int count) throws IOException {
        Files.createDirectories(folder);
        byte[] content = new byte[1_000_000];
        for (int i = 0; i < count; i++) {
            new SplittableRandom(i).nextBytes(content);
            Files.write(folder.resolve(i + ".bin"), content);
        }
    }

    private void writeLines(Path file, int count) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(this == CSV ? "date,city,product,quantity,price,note\n" : "");
            for (int i = 0; i < count; i++) {
                out.write(line(i, random) + "\n");
            }
        }
    }

    private String line(int index, Random random) {
        return switch (this) {
            case LOG -> index % 1000 == 999 ? "-- log rotated --" : request(random);
            case SALES -> sale("\t", random);
            case CSV -> sale(",", random) + "," + pick(NOTES, random);
            case EVENTS -> event(index, random);
            case NONE, FILES -> throw new IllegalStateException(this + " has no lines");
        };
    }

    private static String request(Random random) {
        String time = twoDigits(24, random) + ":" + twoDigits(60, random) + ":" + twoDigits(60, random);
        return "10.0." + random.nextInt(40) + "." + random.nextInt(250) + " - - [14/Mar/2025:" + time + " +0000] \""
                + pick(METHODS, random) + " /shop/item/" + random.nextInt(2000) + " HTTP/1.1\" "
                + pick(STATUSES, random)
                + " " + random.nextInt(50_000);
    }

    private static String sale(String separator, Random random) {
        return String.join(
                separator,
                "2025-03-" + (10 + random.nextInt(20)),
                pick(CITIES, random),
                "product-" + random.nextInt(5000),
                String.valueOf(1 + random.nextInt(20)),
                price(random));
    }

    private static String event(int id, Random random) {
        return "{\"id\":" + id + ",\"time\":\"2025-03-14T" + twoDigits(24, random) + ":" + twoDigits(60, random)
                + ":00Z\",\"user\":{\"name\":\"user" + random.nextInt(100_000) + "\",\"city\":\"" + pick(CITIES, random)
                + "\"},\"amount\":" + price(random) + ",\"paid\":" + random.nextBoolean() + ",\"tags\":[\""
                + pick(TAGS, random) + "\",\"" + pick(TAGS, random) + "\"]}";
    }

    private static String price(Random random) {
        return random.nextInt(500) + "." + twoDigits(100, random);
    }

    private static String twoDigits(int bound, Random random) {
        return String.valueOf(100 + random.nextInt(bound)).substring(1);
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}

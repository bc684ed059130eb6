package org.kerrline.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;

class LinkPropertiesTest {

    private static final String[] PIECES = {
        "1", " ", "km", "&", "<", ">", "\"", "'", "\n", "\t", "\r", "ü", "光", "😀", "--", "]]>", "&amp;"
    };

    private static LinkResource read(byte[] bytes) throws IOException {
        return LinkResource.read(new ByteArrayInputStream(bytes), Path.of("x.link"));
    }

    /** Any tags where they may stand, with any text in any of their attributes. */
    private static Node grown(Tag tag, RandomGenerator random, int depth) {
        Node node = tag.create();
        for (Parameter parameter : tag.description().parameters()) {
            if (random.nextInt(3) == 0) {
                node.eSet(
                        Nodes.attribute(node, parameter.key()),
                        random.ints(random.nextInt(5), 0, PIECES.length)
                                .mapToObj(k -> PIECES[k])
                                .collect(Collectors.joining()));
            }
        }
        if (random.nextInt(4) == 0) {
            node.getComments().add(" note <" + random.nextInt() + "> ");
        }
        for (Tag inner : Tag.values()) {
            Optional<EReference> place = inner.placeIn(node).filter(_ -> random.nextInt(depth + 2) == 0);
            if (place.isPresent() && place.get().isMany()) {
                @SuppressWarnings("unchecked")
                List<Node> siblings = (List<Node>) node.eGet(place.get());
                siblings.add(grown(inner, random, depth + 1));
            } else if (place.isPresent()) {
                node.eSet(place.get(), grown(inner, random, depth + 1));
            }
        }
        return node;
    }

    @Test
    void anyLinkComesBackAsItWasSaved() throws IOException {
        for (int seed = 0; seed < 300; seed++) {
            Link link = (Link) grown(Tag.LINK, new SplittableRandom(seed), 0);
            String text = LinkWriter.write(link);
            assertTrue(
                    EcoreUtil.equals(
                            link, read(text.getBytes(StandardCharsets.UTF_8)).link()),
                    text);
            assertTrue(
                    EcoreUtil.equals(
                            link,
                            read(text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))
                                    .link()),
                    text);
        }
    }

    @Test
    void tagsAreCountedBeforeTheyAreBuiltAndCommentsDoNotCount() throws IOException {
        String spans = "<span/>".repeat(100_000);
        String link = "<link xmlns='urn:kerrline:link:1'>" + spans + "</link>";
        String message = assertThrows(UnreadableLinkException.class, () -> read(link.getBytes(StandardCharsets.UTF_8)))
                .getMessage();
        assertTrue(message.contains("100001 tags, and the limit is 100000"), message);
        assertEquals(
                List.of(),
                read(link.replace(spans, "<!--" + spans + "-->").getBytes(StandardCharsets.UTF_8))
                        .link()
                        .getElements());
    }

    @Test
    void aDamagedLinkIsRefusedOrCanBeSavedAgain() throws IOException {
        int accepted = 0;
        for (int seed = 0; seed < 1500; seed++) {
            RandomGenerator random = new SplittableRandom(seed);
            byte[] whole = LinkWriter.write((Link) grown(Tag.LINK, random, 1)).getBytes(StandardCharsets.UTF_8);
            byte[] bytes =
                    Arrays.copyOf(whole, random.nextInt(8) == 0 ? random.nextInt(1, whole.length) : whole.length);
            bytes[random.nextInt(bytes.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
            String saved;
            try {
                saved = LinkWriter.write(read(bytes).link());
            } catch (UnreadableLinkException refusal) {
                assertFalse(refusal.problems().getFirst().message().isBlank());
                continue;
            }
            assertEquals(
                    saved,
                    LinkWriter.write(
                            read(saved.getBytes(StandardCharsets.UTF_8)).link()));
            accepted++;
        }
        assertTrue(accepted > 20);
    }
}

package org.waybench.cli.internal.output;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Prints JSON whose long arrays are made an item at a time, since the tree of a large result takes
 * many times the memory of the result.
 */
public final class JsonStream {
  private final Gson gson = new GsonBuilder().serializeNulls().disableHtmlEscaping().create();
  private final Map<JsonElement, Stream<JsonObject>> pending = new IdentityHashMap<>();

  /** An empty array that stands for the items until it is printed. */
  public JsonArray later(Stream<JsonObject> items) {
    JsonArray place = new JsonArray();
    pending.put(place, items);
    return place;
  }

  void print(JsonElement json, PrintWriter out) {
    try {
      JsonWriter writer = new JsonWriter(new BufferedWriter(out));
      writer.setIndent("  ");
      write(json, writer);
      writer.flush();
      out.print("\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(JsonElement json, JsonWriter writer) throws IOException {
    if (pending.containsKey(json)) {
      writer.beginArray();
      for (Iterator<JsonObject> items = Objects.requireNonNull(pending.remove(json)).iterator();
          items.hasNext(); ) {
        write(items.next(), writer);
      }
      writer.endArray();
    } else if (json instanceof JsonObject object && !pending.isEmpty()) {
      writer.beginObject();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        write(member.getValue(), writer.name(member.getKey()));
      }
      writer.endObject();
    } else {
      gson.toJson(json, writer);
    }
  }
}

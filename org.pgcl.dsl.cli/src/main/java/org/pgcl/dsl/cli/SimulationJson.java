package org.pgcl.dsl.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.pgcl.dsl.api.SimulationResult;
import org.pgcl.dsl.api.SimulationResult.Estimate;
import org.pgcl.dsl.api.SimulationResult.ProvedBound;
import org.pgcl.dsl.api.SimulationResult.Trace;

/** The fields that show a simulation to a script. */
record SimulationJson(SimulationResult found, long seed) implements JsonReport.Fields {

  @Override
  public void write(JsonWriter json) throws IOException {
    SimulationResult.Runs runs = found.runs();
    Estimate main = runs == null ? null : runs.seeksStrategy() ? runs.strategy() : runs.random();
    if (main == null) {
      json.name("mean").nullValue().name("low").nullValue().name("high").nullValue();
    } else {
      write(main, json);
    }
    json.name("verdict").value(found.result().verdict().id());
    json.name("bound").value(found.result().bound());
    if (runs == null) {
      return;
    }
    ProvedBound bound = runs.bound();
    json.name("boundValue").value(bound == null ? null : bound.value());
    json.name("measure").value(runs.measure());
    json.name("confidence").value(SimulationResult.CONFIDENCE);
    json.name("seed").value(seed);
    write(runs.random(), json.name("random").beginObject());
    json.endObject();
    Trace trace = runs.trace();
    if (trace != null) {
      write(trace, json.name("trace"));
    }
  }

  private static void write(Estimate estimate, JsonWriter json) throws IOException {
    write(estimate.mean(), json.name("mean"));
    write(estimate.low(), json.name("low"));
    write(estimate.high(), json.name("high"));
    json.name("runs").value(estimate.runs());
    json.name("steps").value(estimate.steps());
    json.name("outOfSteps").value(estimate.outOfSteps());
    json.name("outOfRoom").value(estimate.outOfRoom());
  }

  private static void write(Trace trace, JsonWriter json) throws IOException {
    json.beginObject().name("steps").value(trace.steps());
    json.name("finished").value(trace.isFinished());
    write(trace.worth(), json.name("worth"));
    json.name("events").beginArray();
    for (SimulationResult.Event event : trace.events()) {
      json.beginObject().name("line").value(event.statement().line());
      json.name("column").value(event.statement().column());
      json.name("effect").value(event.effect()).endObject();
    }
    json.endArray().endObject();
  }

  private static void write(double number, JsonWriter json) throws IOException {
    if (Double.isInfinite(number)) {
      json.value("inf");
    } else {
      json.value(number);
    }
  }
}

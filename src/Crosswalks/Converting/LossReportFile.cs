using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Filmgate.Catalogue;

namespace Filmgate.Crosswalks;

/// <summary>The JSON file of <c>convert --report</c>, written a record at a time.</summary>
internal sealed class LossReportFile : IDisposable
{
    private const int FieldsInSummary = 5;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private readonly string path;
    private readonly Crosswalk target;
    private readonly OutputFile file;
    private readonly Utf8JsonWriter json;

    public LossReportFile(string path, string source, Crosswalk target)
    {
        this.path = path;
        this.target = target;
        file = new OutputFile(path);

        // People read and search this file, so its values are not escaped as they would be for a web page.
        json = new Utf8JsonWriter(file.Stream, new() { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        json.WriteString("file", source);
        json.WriteString("to", target.Prefix);
        json.WriteStartArray("records");
    }

    public LossTotals Totals { get; } = new();

    public void Add(ReadRecord record, IReadOnlyList<byte[]> outputs)
    {
        var first = record.Documents.Count > 0 ? record.Documents[0] : null;
        var source = record.Source;
        if (source is null && first is not null)
        {
            source = new SplitRecord(TypedValues.Of(first), target, Line: 0);
        }

        RecordLoss? loss = null;
        if (source is not null)
        {
            loss = new RecordLoss(source, record.Documents, outputs);
            foreach (var change in record.Changes)
            {
                var place = $"column {change.Letter} ({change.Heading})";
                loss.AddEarlier(new ValueFate(place, change.Heading, change.Row, change.Typed, Fate.Normalised, change.Became));
            }

            Totals.Add(loss);
        }

        var root = first?.Root;
        var fates = (loss?.Fates ?? []).ToLookup(fate => fate.Fate is Fate.Lost);
        JsonSerializer.Serialize(json, new
        {
            record.Place,
            Identifier = record.Identifier ?? root?.First(Field.Identifier)?.Text ?? root?.Key,
            Title = root?.DisplayTitle(),
            Rejected = record.Fault,
            Values = loss?.ValueCount,
            Lost = fates[true].Select(fate => new { fate.Path, fate.Line, fate.Value }),
            Changed = fates[false].Select(fate => new { fate.Path, fate.Line, fate.Value, How = fate.Fate, fate.Became }),
            Mended = record.Documents.SelectMany(document => document.Mends)
                .Select(mend => new { mend.Field, Value = mend.Before, How = mend.Kind.Name, Became = mend.After, As = mend.Meaning }),
        }, Options);
    }

    /// <param name="tellWrapperValues">Gives the values that stand outside the records, each with its line.</param>
    public void Complete(Action<Action<XmlValue>>? tellWrapperValues, Action<string> say)
    {
        json.WriteEndArray();
        json.WriteStartObject("wrapper");
        json.WriteStartArray("lost");
        tellWrapperValues?.Invoke(value =>
        {
            Totals.AddLost(value);
            JsonSerializer.Serialize(json, new { value.Path, Line = value.Element, Value = value.Text }, Options);
        });
        json.WriteEndArray();
        json.WriteEndObject();
        json.WritePropertyName("totals");
        JsonSerializer.Serialize(json, Totals, Options);
        json.WriteEndObject();
        json.Dispose();
        file.Complete();
        say($"{Totals.Lost} of {Totals.Values} values did not reach the output, and {Totals.Changed} reached it in another form. "
            + $"{path} lists them.");
        foreach (var field in Totals.Fields.Where(field => field.Lost > 0).Take(FieldsInSummary))
        {
            say($"{field.Lost,8}  {field.Field}");
        }
    }

    public void Dispose()
    {
        json.Dispose();
        file.Dispose();
    }
}

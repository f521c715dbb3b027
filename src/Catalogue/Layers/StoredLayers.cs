using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Filmgate.Catalogue;

/// <summary>How <see cref="RecordLayers"/> are kept in a record's rows, and in the change log once they have been replaced.</summary>
internal static class StoredLayers
{
    public static RecordLayers Read(RecordRow record, RecordContentRow content)
    {
        var staff = JsonSerializer.Deserialize(content.Decisions ?? "{}", LayersJson.Default.StaffWork)!;
        var original = new RecordOriginal(record.Prefix, content.Original)
        {
            Unrepaired = content.Unrepaired,
            ContentHash = record.ContentHash,
            Origin = content.Origin,
            MayBeServed = record.ServesOriginal || staff.SetsOriginalAside,
            BeforeRules = content.BeforeRules,
        };
        return new RecordLayers(original, CatalogueXml.ReadStored(content.Document))
        {
            Received = content.Received is null ? null : CatalogueXml.ReadStored(content.Received),
            Decisions = new Decisions(staff.Decisions ?? []),
            Conflicts = staff.Conflicts ?? [],
            IsMadeHere = record.IsMadeHere,
            IsDeleted = record.IsDeleted,
            IsDeletedByStaff = record.IsDeletedByStaff,
            IsLeftOut = record.IsLeftOut,
        };
    }

    /// <param name="publicView">That of the layers' document.</param>
    public static RecordContentRow ContentOf(RecordLayers layers, long recordId, RecordDocument? publicView) => new()
    {
        RecordId = recordId,
        Original = layers.Original.Bytes,
        Unrepaired = layers.Original.Unrepaired,
        Origin = layers.Original.Origin,
        Document = CatalogueXml.Write(layers.Document),
        PublicDocument = publicView is null || publicView == layers.Document ? null : CatalogueXml.Write(publicView),
        Received = layers.Received is null ? null : CatalogueXml.Write(layers.Received),
        BeforeRules = layers.Original.BeforeRules,
        Decisions = StaffWorkOf(layers),
    };

    /// <summary>Sets the columns of the record that repeat something of its layers.</summary>
    public static void Describe(RecordRow record, RecordLayers layers)
    {
        record.Prefix = layers.Original.Prefix;
        record.ContentHash = layers.Original.ContentHash;
        record.ServesOriginal = layers.ServesOriginal;
        record.IsWork = layers.Document.Root.Kind is EntityKind.Work;
        record.IsDeleted = layers.IsDeleted;
        record.IsDeletedByStaff = layers.IsDeletedByStaff;
        record.IsMadeHere = layers.IsMadeHere;
        record.IsLeftOut = layers.IsLeftOut;
        record.TitleHash = layers.Original.Origin is null ? null : TitleHash.Of(layers.BeforeRules());
        record.IsPublic = !layers.IsDeleted && !Privacy.Hides(layers.Document);
        record.IsCorrected = layers.Received is not null;
        record.Conflicts = layers.IsDeleted ? 0 : layers.Conflicts.Count;
    }

    /// <summary>For <see cref="ChangeRow.PreviousState"/>. Call it before the change is applied to the rows.</summary>
    public static string StateOf(RecordRow record, RecordContentRow content)
    {
        var state = new ReplacedState(record.Prefix, record.ContentHash, record.ServesOriginal, record.IsDeleted, record.IsDeletedByStaff)
        {
            IsMadeHere = record.IsMadeHere,
            IsLeftOut = record.IsLeftOut,
            BeforeRules = content.BeforeRules is null ? null : Encoding.UTF8.GetString(content.BeforeRules),
            Origin = content.Origin,
            Repaired = content.Unrepaired is null ? null : content.Original,
            Received = content.Received is null ? null : Encoding.UTF8.GetString(content.Received),
            Decisions = content.Decisions,
        };
        return JsonSerializer.Serialize(state, LayersJson.Default.ReplacedState);
    }

    /// <summary>The layers as they were before a change; null if it made the record. Release 0.1.0 logged too little for this.</summary>
    public static RecordLayers? Before(ChangeRow change, RecordLayers after)
    {
        if (change.PreviousState is null)
        {
            return change.Kind is RecordOutcome.Added ? null : after;
        }

        var state = JsonSerializer.Deserialize(change.PreviousState, LayersJson.Default.ReplacedState)!;
        var arrived = change.PreviousOriginal ?? after.Original.Unrepaired ?? after.Original.Bytes;
        var record = new RecordRow
        {
            Prefix = state.Prefix,
            ContentHash = state.ContentHash,
            ServesOriginal = state.ServesOriginal,
            IsDeleted = state.IsDeleted,
            IsDeletedByStaff = state.IsDeletedByStaff,
            IsMadeHere = state.IsMadeHere,
            IsLeftOut = state.IsLeftOut,
        };
        var content = new RecordContentRow
        {
            Original = state.Repaired ?? arrived,
            Unrepaired = state.Repaired is null ? null : arrived,
            Origin = state.Origin,
            Document = change.PreviousDocument ?? CatalogueXml.Write(after.Document),
            Received = state.Received is null ? null : Encoding.UTF8.GetBytes(state.Received),
            BeforeRules = state.BeforeRules is null ? null : Encoding.UTF8.GetBytes(state.BeforeRules),
            Decisions = state.Decisions,
        };
        return Read(record, content);
    }

    public static string? StaffWorkOf(RecordLayers layers)
    {
        var staff = new StaffWork
        {
            SetsOriginalAside = layers.Original.MayBeServed && !layers.ServesOriginal,
            Decisions = layers.Decisions.All.Count == 0 ? null : layers.Decisions.All,
            Conflicts = layers.Conflicts.Count == 0 ? null : layers.Conflicts,
        };
        return staff == new StaffWork() ? null : JsonSerializer.Serialize(staff, LayersJson.Default.StaffWork);
    }
}

/// <summary>The JSON of <see cref="RecordContentRow.Decisions"/>.</summary>
internal sealed record StaffWork
{
    /// <summary>Harvesters would get the original, were it not for the corrections or the rules.</summary>
    public bool SetsOriginalAside { get; init; }

    public IReadOnlyList<Decision>? Decisions { get; init; }

    public IReadOnlyList<Slot>? Conflicts { get; init; }
}

/// <summary>The JSON of <see cref="ChangeRow.PreviousState"/>.</summary>
internal sealed record ReplacedState(string Prefix, long ContentHash, bool ServesOriginal, bool IsDeleted, bool IsDeletedByStaff)
{
    public bool IsMadeHere { get; init; }

    public bool IsLeftOut { get; init; }

    public string? BeforeRules { get; init; }

    public string? Origin { get; init; }

    /// <summary>The original as the crosswalk read it, where that was not as it arrived.</summary>
    public byte[]? Repaired { get; init; }

    public string? Received { get; init; }

    public string? Decisions { get; init; }
}

[JsonSerializable(typeof(StaffWork))]
[JsonSerializable(typeof(ReplacedState))]
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault)]
internal sealed partial class LayersJson : JsonSerializerContext;

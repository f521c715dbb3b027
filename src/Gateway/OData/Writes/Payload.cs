using System.Globalization;
using System.Text.Json;
using System.Xml;
using Filmgate.Catalogue;
using Filmgate.Curation;
using Microsoft.OData.Edm;

namespace Filmgate.Gateway;

/// <summary>One entity of a request's body, checked against the model. Whatever is wrong in it is reported with its path.</summary>
internal sealed class Payload
{
    private const string Bind = "@bind";

    private readonly Dictionary<string, JsonElement> members = [];
    private readonly string path;

    public Payload(JsonElement json, Type rowType, Uri serviceRoot, string path = "")
    {
        RowType = rowType;
        Type = CatalogueEdm.SetOf(rowType).EntityType;
        ServiceRoot = serviceRoot;
        this.path = path;
        if (json.ValueKind is not JsonValueKind.Object)
        {
            var field = path.TrimEnd('/');
            var subject = field.Length == 0 ? "The body" : field;
            throw new FieldException(field, $"{subject} must be a JSON object.");
        }

        foreach (var member in json.EnumerateObject())
        {
            // A member is a property, an annotation such as @id, or both, as in Agent@bind.
            var spelling = member.Name.Replace("@odata.", "@", StringComparison.Ordinal);
            var property = spelling.Split('@')[0];
            var name = property.Length == 0 ? "" : Known(property);
            if (!members.TryAdd(name + spelling[property.Length..], member.Value))
            {
                throw Wrong(name, "is given twice");
            }
        }

        if (Text("@type")?.Split('.', '#')[^1] is { } type && type != Type.Name && type != Type.BaseEntityType()?.Name)
        {
            throw Wrong("@odata.type", $"must be #{Type.FullName()} here");
        }
    }

    public Type RowType { get; }

    public Uri ServiceRoot { get; }

    public IEdmEntityType Type { get; }

    /// <summary>Set for PUT, where a value that is left out is to be removed.</summary>
    public bool Replaces { get; init; }

    /// <summary>A single-valued navigation that the request's path or the enclosing entity has settled.</summary>
    public (string Navigation, long Id)? FixedReference { get; set; }

    /// <summary>One with a key may have been read from this service, and then only repeats what is derived or inherited.</summary>
    public bool HasKey => Type.Key().All(key => Has(key.Name));

    public bool Has(string name) => members.ContainsKey(name);

    public FieldException Wrong(string name, string problem) => new(path + name, $"{path}{name} {problem}.");

    /// <summary>Null if it is missing, null or blank.</summary>
    public string? Text(string name)
    {
        if (Value(name) is not { } value)
        {
            return null;
        }

        if (value.ValueKind is not JsonValueKind.String)
        {
            throw Wrong(name, "must be a string");
        }

        try
        {
            var text = value.GetString()!;
            XmlConvert.VerifyXmlChars(text);
            return string.IsNullOrWhiteSpace(text) ? null : text;
        }
        catch (Exception e) when (e is XmlException or InvalidOperationException)
        {
            throw Wrong(name, "holds a control character or half a surrogate pair, which XML cannot carry");
        }
    }

    /// <summary>Whether it gives a text, or by PUT removes one, other than the one that the row shows.</summary>
    public bool Changes(string name, string? shown) => (Has(name) || Replaces) && Text(name) != shown;

    public bool IsBlank(string name) => Value(name) is not null && Text(name) is null;

    /// <summary>A number, or one in a string, as IEEE754Compatible clients send them.</summary>
    public decimal? Number(string name, long least, long most, bool whole = true)
    {
        if (Value(name) is not { } value)
        {
            return null;
        }

        var isNumber = decimal.TryParse(value.GetRawText().Trim('"'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (isNumber && number >= least && number <= most && (!whole || decimal.IsInteger(number)))
        {
            return number;
        }

        var sort = whole ? "whole number" : "number";
        var limit = most == long.MaxValue ? "up" : $"to {most}";
        throw Wrong(name, $"must be a {sort} from {least} {limit}");
    }

    /// <summary>Null also for 0, which clients send for an id that they have not set.</summary>
    public long? Id(string name) => Number(name, 0, long.MaxValue) is > 0 and var id ? (long)id : null;

    /// <summary>
    /// The new value of the private flag, if there is one. A row also shows as private when what holds it is, and a body that was read
    /// from this service only repeats that. A key alone does not show that it was read, since an entry of a list needs one to be changed.
    /// </summary>
    public bool? NewPrivacy(bool? shown)
    {
        var given = Flag("IsPrivate");
        var wasRead = HasKey && (Has("@etag") || Has("RecordId"));
        return wasRead && given == shown ? null : given;
    }

    /// <summary>The entity that stands in a single-valued navigation.</summary>
    public Payload? Nested(string navigation, Type rowType) =>
        Value(navigation) is { } value ? new(value, rowType, ServiceRoot, $"{path}{navigation}/") : null;

    /// <summary>
    /// The entities in a collection, and then those that it binds, each as a reference. A plain string stands for a statement's text.
    /// </summary>
    public IEnumerable<Payload> Items(IEdmNavigationProperty navigation)
    {
        var name = navigation.Name;
        var rowType = CatalogueEdm.ClrType(navigation.Type.Definition);
        var isStatement = rowType.IsAssignableTo(typeof(StatementRow));
        var inline = Elements(name).Select(item => isStatement && item.ValueKind is JsonValueKind.String ? ObjectOf("Text", item) : item);
        var bound = Elements(name + Bind).Select(link => ObjectOf("@id", link));
        return inline.Concat(bound).Select((item, at) => new Payload(item, rowType, ServiceRoot, $"{path}{name}[{at}]/"));
    }

    /// <summary>Every id given for a single-valued navigation: as a foreign key, a binding, or a nested entity's own.</summary>
    public IEnumerable<long> References(string navigation)
    {
        var nested = Value(navigation) is { ValueKind: JsonValueKind.Object } value ? value.EnumerateObject().ToList() : [];
        var own = nested.FindAll(member => member.Name.ToLowerInvariant() is "id" or "@id" or "@odata.id")
            .Select(member => ObjectOf(member.Name, member.Value))
            .Select(reference => new Payload(reference, typeof(EntityRow), ServiceRoot, $"{path}{navigation}/").OwnId);
        return own.Append(Id(navigation + "Id")).Append(Link(navigation + Bind)).OfType<long>().Distinct();
    }

    /// <summary>The id of the entity itself, if it says.</summary>
    public long? OwnId => Id("Id") ?? Link("@id");

    public static JsonElement ObjectOf(string name, JsonElement value) =>
        JsonElement.Parse($"{{{JsonSerializer.Serialize(name)}:{value.GetRawText()}}}");

    private bool? Flag(string name) => Value(name) switch
    {
        null => null,
        { ValueKind: JsonValueKind.True or JsonValueKind.False } value => value.GetBoolean(),
        _ => throw Wrong(name, "must be true or false"),
    };

    private long? Link(string name)
    {
        if (Text(name) is not { } link)
        {
            return null;
        }

        var field = name.Replace("@", "@odata.", StringComparison.Ordinal);
        return EntityLinks.IdOf(link, ServiceRoot)
            ?? throw Wrong(field, "must be the address of an entity of this service, such as Agents(7)");
    }

    private List<JsonElement> Elements(string name) => Value(name) switch
    {
        null => [],
        { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray()],
        _ => throw Wrong(name, "must be an array"),
    };

    private JsonElement? Value(string name) =>
        members.TryGetValue(name, out var value) && value.ValueKind is not JsonValueKind.Null ? value : null;

    /// <summary>The model's spelling of a property. A relation's TargetId can be written, though it is never shown.</summary>
    private string Known(string name)
    {
        if (RowType == typeof(RelationRow) && name.Equals("TargetId", StringComparison.OrdinalIgnoreCase))
        {
            return "TargetId";
        }

        var names = Type.Properties().Select(property => property.Name);
        return names.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw Wrong(name, $"is not a property of {Type.Name}, which has {string.Join(", ", names)}");
    }
}

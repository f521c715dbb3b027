using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace Filmgate.Gateway.Admin;

/// <summary>A control with its label, hint and error, tied together for screen readers. Other attributes go to the control.</summary>
[HtmlTargetElement("field", TagStructure = TagStructure.WithoutEndTag)]
public sealed class FieldTagHelper : TagHelper
{
    public string Name { get; set; } = "";

    public string Label { get; set; } = "";

    public string? Hint { get; set; }

    public string? Value { get; set; }

    /// <summary>The type of an input, or "textarea".</summary>
    public string Type { get; set; } = "text";

    /// <summary>Makes it a select.</summary>
    public IEnumerable<Choice>? Choices { get; set; }

    /// <summary>Makes it a checkbox.</summary>
    public bool? Ticked { get; set; }

    /// <summary>Words that only a screen reader gets before the label, where the page's layout tells others the same.</summary>
    public string? Context { get; set; }

    public bool Focus { get; set; }

    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext View { get; set; } = null!;

    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var control = Control();
        var given = output.Attributes
            .Where(attribute => attribute.Value?.ToString() != "" || attribute.ValueStyle == HtmlAttributeValueStyle.Minimized);
        foreach (var attribute in given)
        {
            control.Attributes[attribute.Name] = attribute.Value?.ToString() ?? "";
        }

        var error = View.ModelState[Name]?.Errors.FirstOrDefault()?.ErrorMessage;
        var notes = new[] { Note("hint", Hint), Note("error", error) }.OfType<TagBuilder>().ToList();
        control.Attributes["id"] = Name;
        control.Attributes["name"] = Name;
        Set(control, "aria-describedby", string.Join(' ', notes.Select(note => note.Attributes["id"])), notes.Count > 0);
        Set(control, "aria-invalid", "true", error is not null);
        Set(control, "autofocus", "", Focus);

        output.Attributes.Clear();
        output.TagName = "div";
        output.TagMode = TagMode.StartTagAndEndTag;
        if (Ticked is null)
        {
            output.Attributes.Add("class", "field");
            output.Content.AppendHtml(LabelTag()).AppendHtml(control);
        }
        else
        {
            output.Attributes.Add("class", "field tick");
            output.Content.AppendHtml(control).AppendHtml(LabelTag());
        }

        notes.ForEach(note => output.Content.AppendHtml(note));
    }

    private TagBuilder LabelTag()
    {
        var label = new TagBuilder("label") { Attributes = { ["for"] = Name } };
        if (!string.IsNullOrEmpty(Context))
        {
            label.InnerHtml.AppendHtml(Part("span", "visually-hidden", Context + " "));
        }

        label.InnerHtml.Append(Label);
        return label;
    }

    private TagBuilder? Note(string kind, string? text)
    {
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        var note = Part("p", kind, text);
        note.Attributes["id"] = $"{Name}-{kind}";
        return note;
    }

    private static void Set(TagBuilder tag, string name, string value, bool when)
    {
        if (when)
        {
            tag.Attributes[name] = value;
        }
    }

    private static TagBuilder Part(string name, string style, string text)
    {
        var part = new TagBuilder(name) { Attributes = { ["class"] = style } };
        part.InnerHtml.Append(text);
        return part;
    }

    private TagBuilder Control()
    {
        if (Choices is not null)
        {
            var select = new TagBuilder("select");
            foreach (var choice in Choices)
            {
                var option = new TagBuilder("option") { Attributes = { ["value"] = choice.Value } };
                Set(option, "selected", "", choice.Value == (Value ?? ""));
                option.InnerHtml.Append(choice.Label);
                select.InnerHtml.AppendHtml(option);
            }

            return select;
        }

        if (Type == "textarea")
        {
            var area = new TagBuilder("textarea") { Attributes = { ["rows"] = "3" } };
            area.InnerHtml.Append(Value ?? "");
            return area;
        }

        var input = new TagBuilder("input") { TagRenderMode = TagRenderMode.StartTag };
        input.Attributes["type"] = Ticked is null ? Type : "checkbox";
        Set(input, "value", Value ?? "true", Value is not null || Ticked is not null);
        Set(input, "checked", "", Ticked == true);
        return input;
    }
}

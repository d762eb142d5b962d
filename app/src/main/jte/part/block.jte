@import org.soilcheck.app.report.document.Block
@param Block block
@if(block instanceof Block.Paragraph paragraph)
@if(paragraph.style() == Block.Style.TITLE)<h1>${paragraph.text()}</h1>
@elseif(paragraph.style() == Block.Style.HEADING)<h2>${paragraph.text()}</h2>
@else<p class="${paragraph.style().code()}">@if(!paragraph.label().isEmpty())<b>${paragraph.label()}</b>@endif${paragraph.text()}</p>@endif
@elseif(block instanceof Block.Table table)
<div class="scroll" tabindex="0"><table class="ruled">
<thead><tr>@for(var column : table.columns())<th scope="col" width="${table.percent(column)}%">@for(String word : column.words())<span class="whole">${word}</span> @endfor</th>@endfor</tr></thead>
<tbody>
@for(var row : table.rows())
<tr class="${row.tone().code()}">@for(int i = 0; i < row.cells().size(); i++)<td class="${table.columns().get(i).numeric() ? "number" : null}">${row.cells().get(i)}</td>@endfor</tr>
@endfor
</tbody></table></div>
@elseif(block instanceof Block.Columns columns)
<table class="columns"><tbody><tr>@for(var column : columns.columns())<td>@for(var paragraph : column)@template.part.block(paragraph)@endfor</td>@endfor</tr></tbody></table>
@endif

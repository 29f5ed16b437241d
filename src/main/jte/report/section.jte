@import org.ventcheck.report.document.Block
@import org.ventcheck.report.document.ReportSection
@import org.ventcheck.report.html.TemplateFormatters
@import org.ventcheck.report.html.Templates
@param ReportSection section
@param int depth = 0
@param String label = ""
!{String heading = section.getHeading(); String tableLabel = heading.isEmpty() ? label : heading;}
!{gg.jte.Content content = @`
@if(heading.isEmpty())
@elseif(depth == 0)
<h1>${heading}</h1>
@elseif(depth == 1)
<h2>${heading}</h2>
@else
<h3>${heading}</h3>
@endif
@for(Block block : section.getBlocks(Block.Medium.PAGE))
@if(block instanceof ReportSection child)
@template.report.section(section = child, depth = child.isGroup() ? depth : depth + 1, label = tableLabel)
@elseif(block instanceof Block.Paragraph paragraph)
<p class="${TemplateFormatters.omitEmpty(paragraph.style().getCssClass())}">@if(!paragraph.label().isBlank())<b>${paragraph.label()}</b>@endif${paragraph.text()}</p>
@elseif(block instanceof Block.Banner banner)
<p class="verdict ${banner.state()}"><strong>${banner.headline()}</strong> ${banner.text()}</p>
@elseif(block instanceof Block.Line line)
<p class="verbatim file ${line.style().getCssClass()}">${line.text()}</p>
@elseif(block instanceof Block.Bullets bullets)
<ul>@for(String item : bullets.items())<li>${item}</li>@endfor</ul>
@elseif(block instanceof Block.TableBlock table)
@template.report.table(cells = table.cells(), label = tableLabel, sift = table.sortable(), style = TemplateFormatters.omitEmpty(table.cssClass()))
@elseif(block instanceof Block.Template included)
${Templates.include(included.name(), included.parameters())}
@endif
@endfor
`;}
@if(depth > 0 && !section.isVisibleIn(Block.Medium.PAGE))
@elseif(section.getAnchor() == null)
${content}
@else
<section id="${section.getAnchor()}">${content}</section>
@endif

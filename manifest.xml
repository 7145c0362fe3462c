<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from src/ribbon by scripts/build.js. -->
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>8c2773ac-b37d-4821-9224-21a53c9e6c25</Id>
  <Version>1.0.1.0</Version>
  <ProviderName>The DocumentFixer contributors</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="DocumentFixer"/>
  <Description DefaultValue="Tidies blank lines, spaces and typography, highlights tagged text, explains terms and styles keywords, with a preview of every change."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/logo-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/logo-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/support.html"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Requirements>
      <bt:Sets>
        <bt:Set Name="SharedRuntime" MinVersion="1.1"/>
      </bt:Sets>
    </Requirements>
    <Hosts>
      <Host xsi:type="Document">
        <Runtimes>
          <Runtime resid="page" lifetime="long"/>
        </Runtimes>
        <DesktopFormFactor>
          <FunctionFile resid="page"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <CustomTab id="DocumentFixer.tab">
              <Group id="DocumentFixer.group.fix">
                <Label resid="group.fix"/>
                <Icon>
                  <bt:Image size="16" resid="logo.16"/>
                  <bt:Image size="32" resid="logo.32"/>
                  <bt:Image size="80" resid="logo.80"/>
                </Icon>
                <Control xsi:type="Button" id="DocumentFixer.showPane">
                  <Label resid="showPane.label"/>
                  <Supertip>
                    <Title resid="showPane.label"/>
                    <Description resid="showPane.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="logo.16"/>
                    <bt:Image size="32" resid="logo.32"/>
                    <bt:Image size="80" resid="logo.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="page"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.runBlankLines">
                  <Label resid="runBlankLines.label"/>
                  <Supertip>
                    <Title resid="runBlankLines.label"/>
                    <Description resid="runBlankLines.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="blank-lines.16"/>
                    <bt:Image size="32" resid="blank-lines.32"/>
                    <bt:Image size="80" resid="blank-lines.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runBlankLines</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.runTags">
                  <Label resid="runTags.label"/>
                  <Supertip>
                    <Title resid="runTags.label"/>
                    <Description resid="runTags.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="tags.16"/>
                    <bt:Image size="32" resid="tags.32"/>
                    <bt:Image size="80" resid="tags.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runTags</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.runTerms">
                  <Label resid="runTerms.label"/>
                  <Supertip>
                    <Title resid="runTerms.label"/>
                    <Description resid="runTerms.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="terms.16"/>
                    <bt:Image size="32" resid="terms.32"/>
                    <bt:Image size="80" resid="terms.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runTerms</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.runKeywords">
                  <Label resid="runKeywords.label"/>
                  <Supertip>
                    <Title resid="runKeywords.label"/>
                    <Description resid="runKeywords.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="keywords.16"/>
                    <bt:Image size="32" resid="keywords.32"/>
                    <bt:Image size="80" resid="keywords.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>runKeywords</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="DocumentFixer.repeatLastRun">
                  <Label resid="repeatLastRun.label"/>
                  <Supertip>
                    <Title resid="repeatLastRun.label"/>
                    <Description resid="repeatLastRun.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="repeat.16"/>
                    <bt:Image size="32" resid="repeat.32"/>
                    <bt:Image size="80" resid="repeat.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>repeatLastRun</FunctionName>
                  </Action>
                </Control>
              </Group>
              <Group id="DocumentFixer.group.write">
                <Label resid="group.write"/>
                <Icon>
                  <bt:Image size="16" resid="command.16"/>
                  <bt:Image size="32" resid="command.32"/>
                  <bt:Image size="80" resid="command.80"/>
                </Icon>
                <Control xsi:type="Button" id="DocumentFixer.showCommandBox">
                  <Label resid="showCommandBox.label"/>
                  <Supertip>
                    <Title resid="showCommandBox.label"/>
                    <Description resid="showCommandBox.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="command.16"/>
                    <bt:Image size="32" resid="command.32"/>
                    <bt:Image size="80" resid="command.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>showCommandBox</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Menu" id="DocumentFixer.menu.move">
                  <Label resid="move.label"/>
                  <Supertip>
                    <Title resid="move.label"/>
                    <Description resid="move.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="move.16"/>
                    <bt:Image size="32" resid="move.32"/>
                    <bt:Image size="80" resid="move.80"/>
                  </Icon>
                  <Items>
                    <Item id="DocumentFixer.moveParagraphUp">
                      <Label resid="moveParagraphUp.label"/>
                      <Supertip>
                        <Title resid="moveParagraphUp.label"/>
                        <Description resid="moveParagraphUp.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>moveParagraphUp</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.moveParagraphDown">
                      <Label resid="moveParagraphDown.label"/>
                      <Supertip>
                        <Title resid="moveParagraphDown.label"/>
                        <Description resid="moveParagraphDown.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>moveParagraphDown</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.moveToSectionStart">
                      <Label resid="moveToSectionStart.label"/>
                      <Supertip>
                        <Title resid="moveToSectionStart.label"/>
                        <Description resid="moveToSectionStart.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>moveToSectionStart</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.moveToSectionEnd">
                      <Label resid="moveToSectionEnd.label"/>
                      <Supertip>
                        <Title resid="moveToSectionEnd.label"/>
                        <Description resid="moveToSectionEnd.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>moveToSectionEnd</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.moveToExtras">
                      <Label resid="moveToExtras.label"/>
                      <Supertip>
                        <Title resid="moveToExtras.label"/>
                        <Description resid="moveToExtras.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>moveToExtras</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.moveSentenceLeft">
                      <Label resid="moveSentenceLeft.label"/>
                      <Supertip>
                        <Title resid="moveSentenceLeft.label"/>
                        <Description resid="moveSentenceLeft.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>moveSentenceLeft</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.moveSentenceRight">
                      <Label resid="moveSentenceRight.label"/>
                      <Supertip>
                        <Title resid="moveSentenceRight.label"/>
                        <Description resid="moveSentenceRight.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>moveSentenceRight</FunctionName>
                      </Action>
                    </Item>
                  </Items>
                </Control>
                <Control xsi:type="Menu" id="DocumentFixer.menu.arrange">
                  <Label resid="arrange.label"/>
                  <Supertip>
                    <Title resid="arrange.label"/>
                    <Description resid="arrange.tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="scene.16"/>
                    <bt:Image size="32" resid="scene.32"/>
                    <bt:Image size="80" resid="scene.80"/>
                  </Icon>
                  <Items>
                    <Item id="DocumentFixer.toggleStyle">
                      <Label resid="toggleStyle.label"/>
                      <Supertip>
                        <Title resid="toggleStyle.label"/>
                        <Description resid="toggleStyle.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>toggleStyle</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.cycleStyle">
                      <Label resid="cycleStyle.label"/>
                      <Supertip>
                        <Title resid="cycleStyle.label"/>
                        <Description resid="cycleStyle.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>cycleStyle</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.markScene">
                      <Label resid="markScene.label"/>
                      <Supertip>
                        <Title resid="markScene.label"/>
                        <Description resid="markScene.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>markScene</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.markSubscene">
                      <Label resid="markSubscene.label"/>
                      <Supertip>
                        <Title resid="markSubscene.label"/>
                        <Description resid="markSubscene.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>markSubscene</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.selectSection">
                      <Label resid="selectSection.label"/>
                      <Supertip>
                        <Title resid="selectSection.label"/>
                        <Description resid="selectSection.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>selectSection</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.selectSectionText">
                      <Label resid="selectSectionText.label"/>
                      <Supertip>
                        <Title resid="selectSectionText.label"/>
                        <Description resid="selectSectionText.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>selectSectionText</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.extractOutline">
                      <Label resid="extractOutline.label"/>
                      <Supertip>
                        <Title resid="extractOutline.label"/>
                        <Description resid="extractOutline.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>extractOutline</FunctionName>
                      </Action>
                    </Item>
                    <Item id="DocumentFixer.nextLayout">
                      <Label resid="nextLayout.label"/>
                      <Supertip>
                        <Title resid="nextLayout.label"/>
                        <Description resid="nextLayout.tip"/>
                      </Supertip>
                      <Action xsi:type="ExecuteFunction">
                        <FunctionName>nextLayout</FunctionName>
                      </Action>
                    </Item>
                  </Items>
                </Control>
              </Group>
              <Label resid="tab"/>
            </CustomTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="logo.16" DefaultValue="https://localhost:3000/assets/logo-16.png"/>
        <bt:Image id="logo.32" DefaultValue="https://localhost:3000/assets/logo-32.png"/>
        <bt:Image id="logo.80" DefaultValue="https://localhost:3000/assets/logo-80.png"/>
        <bt:Image id="blank-lines.16" DefaultValue="https://localhost:3000/assets/blank-lines-16.png"/>
        <bt:Image id="blank-lines.32" DefaultValue="https://localhost:3000/assets/blank-lines-32.png"/>
        <bt:Image id="blank-lines.80" DefaultValue="https://localhost:3000/assets/blank-lines-80.png"/>
        <bt:Image id="tags.16" DefaultValue="https://localhost:3000/assets/tags-16.png"/>
        <bt:Image id="tags.32" DefaultValue="https://localhost:3000/assets/tags-32.png"/>
        <bt:Image id="tags.80" DefaultValue="https://localhost:3000/assets/tags-80.png"/>
        <bt:Image id="terms.16" DefaultValue="https://localhost:3000/assets/terms-16.png"/>
        <bt:Image id="terms.32" DefaultValue="https://localhost:3000/assets/terms-32.png"/>
        <bt:Image id="terms.80" DefaultValue="https://localhost:3000/assets/terms-80.png"/>
        <bt:Image id="keywords.16" DefaultValue="https://localhost:3000/assets/keywords-16.png"/>
        <bt:Image id="keywords.32" DefaultValue="https://localhost:3000/assets/keywords-32.png"/>
        <bt:Image id="keywords.80" DefaultValue="https://localhost:3000/assets/keywords-80.png"/>
        <bt:Image id="repeat.16" DefaultValue="https://localhost:3000/assets/repeat-16.png"/>
        <bt:Image id="repeat.32" DefaultValue="https://localhost:3000/assets/repeat-32.png"/>
        <bt:Image id="repeat.80" DefaultValue="https://localhost:3000/assets/repeat-80.png"/>
        <bt:Image id="command.16" DefaultValue="https://localhost:3000/assets/command-16.png"/>
        <bt:Image id="command.32" DefaultValue="https://localhost:3000/assets/command-32.png"/>
        <bt:Image id="command.80" DefaultValue="https://localhost:3000/assets/command-80.png"/>
        <bt:Image id="move.16" DefaultValue="https://localhost:3000/assets/move-16.png"/>
        <bt:Image id="move.32" DefaultValue="https://localhost:3000/assets/move-32.png"/>
        <bt:Image id="move.80" DefaultValue="https://localhost:3000/assets/move-80.png"/>
        <bt:Image id="scene.16" DefaultValue="https://localhost:3000/assets/scene-16.png"/>
        <bt:Image id="scene.32" DefaultValue="https://localhost:3000/assets/scene-32.png"/>
        <bt:Image id="scene.80" DefaultValue="https://localhost:3000/assets/scene-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="page" DefaultValue="https://localhost:3000/taskpane.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="group.fix" DefaultValue="Fix"/>
        <bt:String id="showPane.label" DefaultValue="Open pane"/>
        <bt:String id="runBlankLines.label" DefaultValue="Remove excess line breaks"/>
        <bt:String id="runTags.label" DefaultValue="Highlight between tags"/>
        <bt:String id="runTerms.label" DefaultValue="Term tooltips"/>
        <bt:String id="runKeywords.label" DefaultValue="Keyword styling"/>
        <bt:String id="repeatLastRun.label" DefaultValue="Repeat last run"/>
        <bt:String id="group.write" DefaultValue="Write"/>
        <bt:String id="showCommandBox.label" DefaultValue="Command box"/>
        <bt:String id="moveParagraphUp.label" DefaultValue="Paragraph up"/>
        <bt:String id="moveParagraphDown.label" DefaultValue="Paragraph down"/>
        <bt:String id="moveToSectionStart.label" DefaultValue="To section start"/>
        <bt:String id="moveToSectionEnd.label" DefaultValue="To section end"/>
        <bt:String id="moveToExtras.label" DefaultValue="To Extras"/>
        <bt:String id="moveSentenceLeft.label" DefaultValue="Sentence left"/>
        <bt:String id="moveSentenceRight.label" DefaultValue="Sentence right"/>
        <bt:String id="move.label" DefaultValue="Move"/>
        <bt:String id="toggleStyle.label" DefaultValue="Toggle style"/>
        <bt:String id="cycleStyle.label" DefaultValue="Cycle style"/>
        <bt:String id="markScene.label" DefaultValue="Mark scene"/>
        <bt:String id="markSubscene.label" DefaultValue="Mark subscene"/>
        <bt:String id="selectSection.label" DefaultValue="Select section"/>
        <bt:String id="selectSectionText.label" DefaultValue="Select without heading"/>
        <bt:String id="extractOutline.label" DefaultValue="Extract outline"/>
        <bt:String id="nextLayout.label" DefaultValue="Next layout"/>
        <bt:String id="arrange.label" DefaultValue="Mark and arrange"/>
        <bt:String id="tab" DefaultValue="DocumentFixer"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="showPane.tip" DefaultValue="Choose what to fix, preview the changes and apply them."/>
        <bt:String id="runBlankLines.tip" DefaultValue="Remove empty lines, with the options saved in the pane."/>
        <bt:String id="runTags.tip" DefaultValue="Highlight the text between your tags and delete the tags, with the options saved in the pane."/>
        <bt:String id="runTerms.tip" DefaultValue="Show the glossary's definitions on each use of a term, with the options saved in the pane."/>
        <bt:String id="runKeywords.tip" DefaultValue="Style each word on your keyword list, with the options saved in the pane."/>
        <bt:String id="repeatLastRun.tip" DefaultValue="Run the same operations again, with the same options."/>
        <bt:String id="showCommandBox.tip" DefaultValue="Type or dictate a command, such as “move down three”."/>
        <bt:String id="moveParagraphUp.tip" DefaultValue="Move the selected paragraphs up by one."/>
        <bt:String id="moveParagraphDown.tip" DefaultValue="Move the selected paragraphs down by one."/>
        <bt:String id="moveToSectionStart.tip" DefaultValue="Move them to just under the heading above."/>
        <bt:String id="moveToSectionEnd.tip" DefaultValue="Move them to the end of the heading's section."/>
        <bt:String id="moveToExtras.tip" DefaultValue="Move them to the Extras section at the end."/>
        <bt:String id="moveSentenceLeft.tip" DefaultValue="Put the sentence before the previous one."/>
        <bt:String id="moveSentenceRight.tip" DefaultValue="Put the sentence after the next one."/>
        <bt:String id="move.tip" DefaultValue="Move the paragraphs or the sentence at the cursor."/>
        <bt:String id="toggleStyle.tip" DefaultValue="Switch between your first two styles."/>
        <bt:String id="cycleStyle.tip" DefaultValue="Go to the next of your three styles."/>
        <bt:String id="markScene.tip" DefaultValue="Give the heading above the next scene style."/>
        <bt:String id="markSubscene.tip" DefaultValue="Give the subscene's heading the next subscene style."/>
        <bt:String id="selectSection.tip" DefaultValue="Select the section with its heading."/>
        <bt:String id="selectSectionText.tip" DefaultValue="Select the text under the heading."/>
        <bt:String id="extractOutline.tip" DefaultValue="Open the headings as a new document."/>
        <bt:String id="nextLayout.tip" DefaultValue="Apply the next of your view layouts."/>
        <bt:String id="arrange.tip" DefaultValue="Change styles, mark the scene, select its text, extract the outline or change the layout."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
  <ExtendedOverrides Url="https://localhost:3000/shortcuts.json"/>
</OfficeApp>

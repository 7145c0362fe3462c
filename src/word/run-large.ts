/**
 * `Word.run` for work that holds thousands of objects. Office.js releases them at the end in one batch, and scans that
 * batch once for each: a 900-page book would freeze the pane. Released from another context, there is nothing to scan.
 */
export async function runLarge<Result>(work: (context: Word.RequestContext) => Promise<Result>): Promise<Result> {
  const held: OfficeExtension.ClientObject[] = [];
  try {
    return await Word.run((context) =>
      work(context).finally(() => {
        context.trackedObjects.remove = (objects) => void held.push(...[objects].flat());
      }),
    );
  } finally {
    // Like Office.js itself, this neither waits for the release nor minds its failing.
    Word.run(async (fresh) => fresh.trackedObjects.remove(held)).catch(() => undefined);
  }
}
